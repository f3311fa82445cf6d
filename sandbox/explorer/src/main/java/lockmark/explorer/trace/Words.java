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
