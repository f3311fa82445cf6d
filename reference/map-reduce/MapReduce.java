import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/** A task for each input, and then one for each key. Tasks share nothing: what they make travels in their futures. */
public class MapReduce {
  private final int threads;

  public MapReduce(int threads) {
    this.threads = threads;
  }

  public <I, K, V, R> Map<K, R> run(
      List<I> inputs, BiConsumer<I, BiConsumer<K, V>> mapper, BiFunction<K, List<V>, R> reducer)
      throws InterruptedException, ExecutionException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<List<Map.Entry<K, V>>>> mapped = new ArrayList<>();
      for (I input : inputs) {
        mapped.add(pool.submit(() -> pairsOf(input, mapper)));
      }
      // Waiting for every mapper's pairs is also the barrier between the phases.
      Map<K, List<V>> groups = new HashMap<>();
      for (Future<List<Map.Entry<K, V>>> pairs : mapped) {
        for (Map.Entry<K, V> pair : pairs.get()) {
          groups.computeIfAbsent(pair.getKey(), key -> new ArrayList<>()).add(pair.getValue());
        }
      }
      Map<K, Future<R>> reduced = new HashMap<>();
      groups.forEach((key, values) -> reduced.put(key, pool.submit(() -> reducer.apply(key, values))));
      Map<K, R> results = new HashMap<>();
      for (Map.Entry<K, Future<R>> entry : reduced.entrySet()) {
        results.put(entry.getKey(), entry.getValue().get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  private static <I, K, V> List<Map.Entry<K, V>> pairsOf(I input, BiConsumer<I, BiConsumer<K, V>> mapper) {
    List<Map.Entry<K, V>> pairs = new ArrayList<>();
    mapper.accept(input, (key, value) -> pairs.add(Map.entry(key, value)));
    return pairs;
  }
}
