package lockmark.bind;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import lockmark.compile.Declared;
import lockmark.compile.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A class that may be the student's answer, whether or not it binds.
 *
 * @param type null if a syntax error made the parser lose it; the file's name then stands for it
 * @param operations how many of the required ones it has, of whatever types
 * @param named how many of those have one of the operation's names
 * @param handoutNamed how many of those have the handout's name
 * @param skeleton whether it has operations, and none of them does anything
 * @param uses the other types that it names
 */
record Candidate(
    Unit unit,
    String name,
    @Nullable Declared type,
    Fit fit,
    int operations,
    int named,
    int handoutNamed,
    boolean skeleton,
    Set<Declared> uses) {

  private static final Set<String> DEMO_ENDINGS =
      Set.of("test", "tests", "tester", "demo", "main", "driver", "benchmark", "example", "app");
  private static final Set<String> HELPER_WORDS =
      Set.of("node", "local", "global", "inner", "helper", "base", "abstract", "cell", "entry");

  // "example" alone is left out: new projects get a package of that name.
  private static final Pattern TAUGHT =
      folders("lectures?|slides|textbook|book|references?|examples|samples|model");
  private static final Pattern HANDED_OUT =
      folders("given|provided|supplied|handouts?|templates?|starter|skeleton");
  private static final Pattern EARLIER =
      Pattern.compile(
          "(?i)\\.(?:zip|jar|tar|tgz|gz|bz2|tbz2)/"
              + "|(?<![a-z])(?:backups?|bak|old|older|previous|copy|orig)(?![a-z])");

  private static Pattern folders(String words) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])[^/]*/");
  }

  boolean isDemo() {
    return DEMO_ENDINGS.contains(ClassNames.last(Spelling.words(name)));
  }

  boolean isNamedAsHelper() {
    List<String> words = Spelling.words(name);
    return words.stream().anyMatch(HELPER_WORDS::contains);
  }

  boolean uses(Candidate other) {
    return other.type != null && uses.contains(other.type);
  }

  /** How many parts of its path say that it is the course's own solution. */
  long taughtMarks() {
    return marks(TAUGHT);
  }

  /** Likewise, that the course gave it out. A student may still have worked in it. */
  long handedOutMarks() {
    return marks(HANDED_OUT);
  }

  /** Likewise, that it is a backup or lies in an archive. */
  long earlierMarks() {
    return marks(EARLIER);
  }

  private long marks(Pattern pattern) {
    return pattern.matcher(path()).results().count();
  }

  String path() {
    return unit.file().path();
  }

  String qualifiedName() {
    return type == null ? unit.qualify(name) : type.qualifiedName();
  }
}
