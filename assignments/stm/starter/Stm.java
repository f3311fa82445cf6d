import java.util.function.Function;

/** A software transactional memory. The handout says what you may use and what is graded. */
public class Stm {
  public Stm(int cells) {
    // What must a cell hold, beside its value, for a transaction to notice that it has changed?
  }

  public <T> T atomically(Function<Transaction, T> body) {
    // Give the body an object of your own that implements Transaction.
    throw new UnsupportedOperationException("not written yet");
  }
}
