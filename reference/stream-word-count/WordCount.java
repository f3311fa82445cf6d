import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Each piece of the stream counts into a map of its own, and the collector merges the maps. Nothing is shared. */
public class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    return lines.parallelStream()
        .flatMap(line -> splitter.apply(line).stream())
        .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
  }
}
