package lockmark.protocol.plan;

import java.util.List;

/**
 * Seeded call sequences on one thread. Each call is drawn from those of the alphabet that the
 * specification does not block at that point.
 *
 * @param arguments the constructor arguments to take turns with
 */
public record Sequences(
    List<List<Integer>> arguments, List<Call> alphabet, int count, int length) {}
