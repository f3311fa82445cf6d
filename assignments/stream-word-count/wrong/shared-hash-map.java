// expect: data-race
// All pieces of the stream update one plain HashMap.
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    Map<String, Long> counts = new HashMap<>();
    lines.parallelStream()
        .flatMap(line -> splitter.apply(line).stream())
        .forEach(word -> counts.merge(word, 1L, Long::sum));
    return counts;
  }
}
