import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.stream.IntStream;

/** All pieces of the stream count into one concurrent map of adders. */
class Tally {
  Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    Map<String, LongAdder> adders = new ConcurrentHashMap<>();
    IntStream.range(0, lines.size()).parallel().forEach(i -> {
      for (String word : splitter.apply(lines.get(i))) {
        adders.computeIfAbsent(word, key -> new LongAdder()).increment();
      }
    });
    Map<String, Long> counts = new TreeMap<>();
    adders.forEach((word, adder) -> counts.put(word, adder.sum()));
    return counts;
  }
}
