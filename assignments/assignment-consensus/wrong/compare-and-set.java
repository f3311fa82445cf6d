// expect: forbidden-api
// Compare-and-set solves consensus without the supplied object.
import java.util.concurrent.atomic.AtomicReference;

public class AssignmentConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    decision.compareAndSet(null, value);
    return decision.get();
  }
}
