import java.util.List;

/** To the client of a batch: the outputs, in the order of the inputs. */
public record Results(int batchId, List<Integer> outputs) {}
