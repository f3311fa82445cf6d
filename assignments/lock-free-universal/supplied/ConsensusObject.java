import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Wait-free consensus for any number of threads. What the winner did before its call happens before
 * every call returns.
 */
public final class ConsensusObject<T> {
  private final AtomicReference<T> decision = new AtomicReference<>();

  /** Returns the first value that was ever proposed here. A thread may call it again. */
  public T decide(T proposal) {
    Objects.requireNonNull(proposal, "null cannot be proposed");
    T earlier = decision.compareAndExchange(null, proposal);
    return earlier == null ? proposal : earlier;
  }
}
