package lockmark.entry;

import java.util.List;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides JUnit 5's conditions for this machine. An explored program has no environment variables,
 * and no system properties but those of the JDK.
 */
final class Conditions {
  private static final int JDK = Runtime.version().feature();

  private Conditions() {}

  static boolean isCondition(Annotation annotation) {
    return annotation.type().equals(JupiterSearch.API + "Disabled")
        || (annotation.type().startsWith(JupiterSearch.API + "condition.")
            && !annotation.simpleName().endsWith("abledIf"));
  }

  /** Does nothing with an annotation that is no condition. */
  static void requireMet(Annotation annotation) throws NotRun {
    if (!isCondition(annotation)) {
      return;
    }
    String name = annotation.simpleName();
    if (name.equals("Disabled")) {
      throw NotRun.disabledBy(annotation);
    }
    if (holds(name.replaceFirst("(En|Dis)abled", ""), annotation) != name.startsWith("Enabled")) {
      String why = annotation.text("disabledReason", "");
      throw NotRun.disabled(
          annotation.spell() + (why.isBlank() ? " rules it out here" : ": " + why));
    }
  }

  private static boolean holds(String condition, Annotation annotation) throws NotRun {
    return switch (condition) {
      case "OnOs" ->
          isAmong(os(), annotation.texts("value"))
              && isAmong(System.getProperty("os.arch"), annotation.texts("architectures"));
      case "OnJre" ->
          Stream.concat(annotation.texts("value").stream(), annotation.texts("versions").stream())
              .anyMatch(version -> version.equals("JAVA_" + JDK) || version.equals("" + JDK));
      case "ForJreRange" ->
          JDK >= bound(annotation, "min", 0) && JDK <= bound(annotation, "max", Integer.MAX_VALUE);
      case "IfSystemProperty" -> matches(property(annotation.text("named", "")), annotation);
      case "IfEnvironmentVariable", "InNativeImage" -> false;
      default -> throw NotRun.unsupported(annotation.spell());
    };
  }

  private static boolean isAmong(String actual, List<String> wanted) {
    return wanted.isEmpty() || wanted.stream().anyMatch(actual::equalsIgnoreCase);
  }

  private static String os() {
    String name = System.getProperty("os.name", "").toUpperCase(Locale.ROOT);
    return Stream.of("AIX", "FREEBSD", "LINUX", "MAC", "OPENBSD", "SOLARIS", "WINDOWS")
        .filter(name.replace("SUNOS", "SOLARIS")::contains)
        .findFirst()
        .orElse("OTHER");
  }

  private static long bound(Annotation range, String end, int otherwise) {
    String constant = range.text(end, "");
    if (constant.startsWith("JAVA_")) {
      return Integer.parseInt(constant.substring("JAVA_".length()));
    }
    long version = range.number(end + "Version", -1);
    return constant.equals("OTHER") ? Integer.MAX_VALUE : version < 0 ? otherwise : version;
  }

  private static @Nullable String property(String name) {
    return name.matches("os\\.\\w+|java\\.((vm|specification)\\.)?(name|vendor|version)")
        ? System.getProperty(name)
        : null;
  }

  private static boolean matches(@Nullable String value, Annotation annotation) throws NotRun {
    try {
      return value != null && value.matches(annotation.text("matches", ""));
    } catch (PatternSyntaxException e) {
      throw NotRun.cannot(annotation.spell() + " has a faulty pattern: " + e.getDescription());
    }
  }
}
