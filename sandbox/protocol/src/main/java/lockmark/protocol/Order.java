package lockmark.protocol;

/** What the grader sends to a sandbox: a new job, a request about the current one, or its end. */
public sealed interface Order permits Job, Request, Release {}
