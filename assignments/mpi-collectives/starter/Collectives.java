import java.util.function.LongBinaryOperator;

/** One rank's part in the collective operations. The handout says what you may use and what is graded. */
public class Collectives {
  public Collectives(Communicator world) {
    // Every rank has an object of its own. world.rank() tells them apart.
  }

  public long broadcast(long value, int root) {
    throw new UnsupportedOperationException("not written yet");
  }

  public long scatter(long[] values, int root) {
    throw new UnsupportedOperationException("not written yet");
  }

  public long[] gather(long value, int root) {
    throw new UnsupportedOperationException("not written yet");
  }

  public long reduce(long value, LongBinaryOperator operator, int root) {
    throw new UnsupportedOperationException("not written yet");
  }

  public long allReduce(long value, LongBinaryOperator operator) {
    throw new UnsupportedOperationException("not written yet");
  }
}
