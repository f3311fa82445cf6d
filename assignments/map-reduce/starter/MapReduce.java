import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** A map-reduce framework. The handout says what you may use and what is graded. */
public class MapReduce {
  public MapReduce(int threads) {
    // An ExecutorService and its futures are one way to do it.
  }

  public <I, K, V, R> Map<K, R> run(
      List<I> inputs, BiConsumer<I, BiConsumer<K, V>> mapper, BiFunction<K, List<V>, R> reducer)
      throws InterruptedException, ExecutionException {
    throw new UnsupportedOperationException("not written yet");
  }
}
