package lockmark.explorer.trace;

import java.util.Collection;
import java.util.List;

/** Bits of English. */
public final class Words {
  private Words() {}

  /** "thread 1", "threads 0 and 1", "threads 0, 1 and 2". */
  public static String threads(Collection<Integer> numbers) {
    return (numbers.size() == 1 ? "thread " : "threads ")
        + list(numbers.stream().sorted().toList(), "and");
  }

  /**
   * The start of a call. One in brackets is something that the test does, and none of the
   * student's.
   */
  static String calling(String call) {
    return isAside(call) ? call : "calls " + call;
  }

  static boolean isAside(String call) {
    return call.startsWith("[");
  }

  static String list(List<?> items, String conjunction) {
    List<String> words = items.stream().map(Object::toString).toList();
    return words.size() < 2
        ? String.join("", words)
        : String.join(", ", words.subList(0, words.size() - 1))
            + " "
            + conjunction
            + " "
            + words.get(words.size() - 1);
  }
}
