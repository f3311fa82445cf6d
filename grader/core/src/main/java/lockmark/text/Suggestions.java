package lockmark.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what a mistyped word was meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** {@code "; did you mean 'x'?"}, or nothing if no choice is near. */
  public static String didYouMean(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    Comparator<String> byDistance =
        Comparator.comparingInt(c -> distance(word, c.toLowerCase(Locale.ROOT)));
    return choices.stream()
        .filter(c -> c.startsWith(word) && word.length() > 2)
        .min(byDistance)
        .or(
            () ->
                choices.stream()
                    .min(byDistance)
                    .filter(
                        c ->
                            distance(word, c.toLowerCase(Locale.ROOT))
                                <= Math.max(2, word.length() / 3)))
        .map(c -> "; did you mean '" + c + "'?")
        .orElse("");
  }

  /** The number of letters to add, drop or change. */
  public static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int changed = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
