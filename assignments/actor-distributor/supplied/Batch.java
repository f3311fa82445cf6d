import java.util.List;

/** From a client to the distributor: inputs to work on. No two batches for one distributor have the same id. */
public record Batch(int id, List<Integer> inputs, Actor client) {}
