package lockmark.protocol;

/** Ends the current job. The sandbox answers with a boolean: whether it is fit for another. */
public record Release() implements Order {}
