package lockmark.compile;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds to javac's message what a student needs to know about odd characters and newer Java. */
final class Causes {
  private static final Pattern ILLEGAL =
      Pattern.compile("illegal character: '((?:\\\\u\\p{XDigit}{4})+)'");

  /** The pattern is looked for in javac's message, a line end, and the line that it is about. */
  private record Feature(int jdk, String name, String pattern) {}

  private static final List<Feature> FEATURES =
      List.of(
          new Feature(
              21, "a pattern or null in a switch", "(patterns in switch|null in switch).*preview"),
          new Feature(
              21,
              "a record pattern",
              "expected.*\n.*\\b(instanceof|case)\\s+[A-Z][\\w.<>]*\\s*\\("),
          new Feature(
              22,
              "the unnamed variable _",
              "'_' is a keyword|'_' used as an identifier|unnamed variables.*preview"),
          new Feature(25, "a module import", "\n\\s*import\\s+module\\s+\\w"),
          new Feature(
              25,
              "a statement before super() or this()",
              "call to (super|this) must be first|(flexible constructors|statements before super).*preview"),
          new Feature(
              25,
              "a main method outside a class",
              "(unnamed|implicitly declared) classes.*preview|or record expected.*\nvoid\\s+main\\s*\\("),
          new Feature(19, "Thread.threadId()", "symbol: method threadId\\(\\).*Thread\\b"),
          new Feature(
              21,
              "the API for virtual threads",
              "symbol: method (ofVirtual|ofPlatform|startVirtualThread|newVirtualThreadPerTaskExecutor)\\("),
          new Feature(
              21,
              "this method of List",
              "symbol: method (get|add|remove)(First|Last)\\(.*of type (java\\.util\\.)?(Array)?List<"));

  private Causes() {}

  static String explain(String message, String line) {
    Matcher illegal = ILLEGAL.matcher(message);
    if (illegal.find()) {
      String digits = illegal.group(1).replace("\\u", "");
      int c = new String(HexFormat.of().parseHex(digits), StandardCharsets.UTF_16BE).codePointAt(0);
      return String.format(
          Locale.ROOT,
          "illegal character: %s(U+%04X %s); retype it in plain ASCII",
          Character.isISOControl(c) ? "" : "'" + Character.toString(c) + "' ",
          c,
          Objects.toString(Character.getName(c), "unassigned").toLowerCase(Locale.ROOT));
    }
    int running = Runtime.version().feature();
    for (Feature feature : FEATURES) {
      if (feature.jdk() > running
          && Pattern.compile(feature.pattern()).matcher(message + "\n" + line).find()) {
        return feature.name()
            + " needs JDK "
            + feature.jdk()
            + " or later, and Lockmark is running on JDK "
            + running;
      }
    }
    return message;
  }
}
