import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Leaves the shared map to a concurrent collector. */
class Frequencies {
  static Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    return lines.stream()
        .parallel()
        .map(splitter)
        .flatMap(List::stream)
        .collect(Collectors.groupingByConcurrent(Function.identity(), Collectors.counting()));
  }
}
