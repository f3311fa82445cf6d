package lockmark.text;

import java.util.Locale;

/** Keeps users' text from acting on a terminal. */
public final class Printable {
  private Printable() {}

  /** The text on one line, with control and formatting characters written as escapes. */
  public static String of(String text) {
    var safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (c == '\t') {
                safe.append(' ');
              } else if (type == Character.CONTROL
                  || type == Character.FORMAT
                  || type == Character.LINE_SEPARATOR
                  || type == Character.PARAGRAPH_SEPARATOR) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                safe.appendCodePoint(c);
              }
            });
    return safe.toString();
  }
}
