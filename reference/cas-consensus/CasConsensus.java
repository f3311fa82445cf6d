import java.util.concurrent.atomic.AtomicReference;

/**
 * Consensus for any number of threads: the first compare-and-set decides.
 *
 * <p>Callers: any threads, with values that are not null. Progress: wait-free, in two steps.
 * Ordering: the winning compare-and-set publishes the value.
 */
public class CasConsensus<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  public T decide(T value) {
    decision.compareAndSet(null, value);
    return decision.get();
  }
}
