/** From a worker, which is now idle again: the output for the job with that ticket. */
public record Done(int ticket, int output, Actor worker) {}
