package lockmark.gradebook;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The forms in which ids, logins, addresses and names are compared. */
final class Marks {
  private static final int MOST_WORDS = 20;

  private Marks() {}

  /** Without letter case, and without the leading zeros that a spreadsheet drops from a number. */
  static Set<String> of(@Nullable String... values) {
    Set<String> marks = new HashSet<>();
    for (String value : values) {
      if (value != null && !value.isBlank()) {
        marks.add(
            Normalizer.normalize(value.strip(), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0++(?=\\d++$)", ""));
      }
    }
    return marks;
  }

  static Set<String> ids(Person person) {
    return of(person.id(), person.sisId());
  }

  /** The words run together, starting from each, so that "Jane Doe" meets Canvas's "doejane". */
  static Set<String> names(String name) {
    List<String> words = words(name);
    Set<String> names = new HashSet<>();
    for (int i = 0; i < words.size(); i++) {
      names.add(String.join("", words));
      Collections.rotate(words, 1);
    }
    names.remove("");
    return names;
  }

  /** In lower case and without accents. */
  static List<String> words(String text) {
    String plain = Keys.plain(text).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    return Arrays.asList(plain.split(" ", MOST_WORDS));
  }

  static boolean meet(Set<String> one, Set<String> other) {
    return !Collections.disjoint(one, other);
  }

  /** Whether both are known, and have nothing in common. */
  static boolean differ(Set<String> one, Set<String> other) {
    return !one.isEmpty() && !other.isEmpty() && !meet(one, other);
  }
}
