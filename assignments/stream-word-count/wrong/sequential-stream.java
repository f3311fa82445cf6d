// expect: too-coarse
// The stream is not parallel.
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    return lines.stream()
        .flatMap(line -> splitter.apply(line).stream())
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
  }
}
