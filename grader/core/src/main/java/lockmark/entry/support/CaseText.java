package lockmark.entry.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lockmark.api.Cases;
import org.jspecify.annotations.Nullable;

/** Puts a numbered case into words. */
final class CaseText {
  private static final int LONGEST = 60;

  private CaseText() {}

  /** Tells the explorer which case this is. Cases are shown from 1. */
  static void announce(int index, String text) {
    Cases.describe("[" + (index + 1) + "] " + text);
  }

  static String ofAll(@Nullable Object[] arguments) {
    List<String> texts = new ArrayList<>();
    for (Object argument : arguments) {
      texts.add(of(argument));
    }
    return String.join(", ", texts);
  }

  /** An argument as it would be written in Java, where that is possible. */
  static String of(@Nullable Object value) {
    String text = plain(value).replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    if (text.length() > LONGEST) {
      text = text.substring(0, LONGEST) + "...";
    }
    String quote = value instanceof String ? "\"" : value instanceof Character ? "'" : "";
    return quote + text + quote;
  }

  /** Fills the {@code {0}}, {@code {1}} and so on of a name that the test's author chose. */
  static String fill(String pattern, @Nullable Object[] arguments) {
    String text = pattern.replace("''", "'");
    for (int i = 0; i < arguments.length; i++) {
      String place = "{" + i + "}";
      if (text.contains(place)) {
        text = text.replace(place, plain(arguments[i]));
      }
    }
    return text;
  }

  /** The value's own text, without any address in it. */
  static String plain(@Nullable Object value) {
    if (value == null) {
      return "null";
    }
    String type = value.getClass().getName();
    try {
      if (value.getClass().isArray()) {
        String nested = Arrays.deepToString(new Object[] {value});
        return nested.substring(1, nested.length() - 1);
      }
      String text = value.toString();
      if (text != null && !text.startsWith(type + "@")) {
        return text;
      }
    } catch (RuntimeException e) {
      // A faulty toString is not what is being tested.
      return type;
    }
    return type.contains("$$Lambda") ? "a lambda" : type.substring(type.lastIndexOf('.') + 1);
  }
}
