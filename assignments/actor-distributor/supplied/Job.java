/** To an idle worker: one input. The ticket is any number that the sender likes, and comes back with the answer. */
public record Job(int ticket, int input, Actor replyTo) {}
