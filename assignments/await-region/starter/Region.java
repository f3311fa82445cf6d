import java.util.function.BooleanSupplier;

/** A conditional critical region. The handout says what you may use and what is graded. */
public class Region {
  // When can a false guard become true, and who must hear of it?

  public void await(BooleanSupplier guard, Runnable body) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
