package lockmark.explorer.derive;

/**
 * How far an assignment lets derived scenarios go beyond its own.
 *
 * @param items how many an object can hold, where each may be any {@code int} but the least and the
 *     greatest; 0 to keep to the assignment's own
 * @param threads how many may make the same calls at once; 0 for no more than the assignment has
 * @param length the most that the first argument of a parallel program's call may be; 0 likewise
 */
public record Limits(int items, int threads, int length) {}
