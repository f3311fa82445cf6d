// expect: wrong-result
// Two mappers can both find a key missing, and the second list replaces the first.
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;

class SharedShuffle {
  private final int threads;

  SharedShuffle(int threads) {
    this.threads = threads;
  }

  <I, K, V, R> Map<K, R> run(List<I> inputs, BiConsumer<I, BiConsumer<K, V>> mapper, BiFunction<K, List<V>, R> reducer)
      throws InterruptedException {
    Map<K, List<V>> groups = new ConcurrentHashMap<>();
    BiConsumer<K, V> emit = (key, value) -> {
      if (!groups.containsKey(key)) {
        groups.put(key, Collections.synchronizedList(new ArrayList<>()));
      }
      groups.get(key).add(value);
    };
    onEveryThread(me -> {
      for (int i = me; i < inputs.size(); i += threads) {
        mapper.accept(inputs.get(i), emit);
      }
    });
    Map<K, R> results = new ConcurrentHashMap<>();
    onEveryThread(me -> groups.forEach((key, values) -> {
      if (Math.floorMod(key.hashCode(), threads) == me) {
        results.put(key, reducer.apply(key, values));
      }
    }));
    return results;
  }

  private void onEveryThread(IntConsumer share) throws InterruptedException {
    List<Thread> team = new ArrayList<>();
    for (int t = 0; t < threads; t++) {
      int me = t;
      team.add(new Thread(() -> share.accept(me)));
    }
    team.forEach(Thread::start);
    for (Thread member : team) {
      member.join();
    }
  }
}
