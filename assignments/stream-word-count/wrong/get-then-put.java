// expect: wrong-result
// The map is concurrent, but a count is read in one call and written in another.
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    Map<String, Long> counts = new ConcurrentHashMap<>();
    lines.parallelStream()
        .flatMap(line -> splitter.apply(line).stream())
        .forEach(word -> counts.put(word, counts.getOrDefault(word, 0L) + 1));
    return counts;
  }
}
