import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;

/** A pipeline of stages. The handout says what you may use and what is graded. */
public class Pipeline {
  public Pipeline(int capacity) {
    // An ArrayBlockingQueue is a bounded buffer.
  }

  public <T> List<T> run(Iterator<T> source, List<UnaryOperator<T>> stages) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
