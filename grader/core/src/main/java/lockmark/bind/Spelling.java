package lockmark.bind;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares the student's names with the handout's. */
final class Spelling {
  private static final Pattern WORD = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+");

  private Spelling() {}

  static String plain(String name) {
    return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
  }

  static List<String> words(String name) {
    return WORD.matcher(name).results().map(word -> plain(word.group())).toList();
  }

  /** Whether one slip, or two in a long name, turns the intended name into the written one. */
  static boolean isTypo(String written, String intended) {
    String goal = plain(intended);
    return within(plain(written), goal, goal.length() < 4 ? 0 : goal.length() < 7 ? 1 : 2);
  }

  static boolean isOneSlip(String written, String intended) {
    return within(plain(written), plain(intended), 1);
  }

  private static boolean within(String a, String b, int slips) {
    int same = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    if (same < 0 || slips == 0) {
      return same < 0;
    }
    String x = a.substring(same);
    String y = b.substring(same);
    if (x.isEmpty() || y.isEmpty()) {
      return x.length() + y.length() <= slips;
    }
    boolean swapped =
        x.length() > 1
            && y.length() > 1
            && x.charAt(0) == y.charAt(1)
            && x.charAt(1) == y.charAt(0);
    return within(x.substring(1), y, slips - 1)
        || within(x, y.substring(1), slips - 1)
        || within(x.substring(1), y.substring(1), slips - 1)
        || (swapped && within(x.substring(2), y.substring(2), slips - 1));
  }
}
