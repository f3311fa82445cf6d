// expect: wrong-result
// When two pieces' maps are merged, one's counts replace the other's.
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    return lines.parallelStream()
        .flatMap(line -> splitter.apply(line).stream())
        .collect(HashMap::new, (counts, word) -> counts.merge(word, 1L, Long::sum), Map::putAll);
  }
}
