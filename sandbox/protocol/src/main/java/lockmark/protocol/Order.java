package lockmark.protocol;

/** What the grader sends to a sandbox: a new job, or a request about the current one. */
public sealed interface Order permits Job, Request {}
