import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A parallel word count. The handout says what you may use and what is graded. */
public class WordCount {
  public Map<String, Long> count(List<String> lines, Function<String, List<String>> splitter) {
    throw new UnsupportedOperationException("not written yet");
  }
}
