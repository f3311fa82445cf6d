// expect: wrong-result
// Two pieces can both find a word missing, and both set its count to 1.
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    Map<String, Long> counts = new ConcurrentHashMap<>();
    lines.parallelStream()
        .flatMap(line -> splitter.apply(line).stream())
        .forEach(word -> {
          if (counts.computeIfPresent(word, (key, count) -> count + 1) == null) {
            counts.put(word, 1L);
          }
        });
    return counts;
  }
}
