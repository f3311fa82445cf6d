package lockmark.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.shape.Naming;

/** Judges what a class's name says about the exercise that it answers. */
final class ClassNames {
  /** The handout's name, but for words such as "My". */
  static final int EXACT = 3;

  /** A usual name, or one that holds the handout's. */
  static final int CLOSE = 2;

  /** One that holds a usual name. */
  static final int DISTANT = 1;

  /** Words that say what kind of thing a class is. A name may leave them out. */
  private static final Set<String> NOUNS =
      Set.of(
          "lock",
          "queue",
          "stack",
          "list",
          "set",
          "buffer",
          "barrier",
          "counter",
          "semaphore",
          "consensus",
          "register",
          "bag",
          "map");

  private static final Set<String> FILLERS =
      Set.of(
          "my",
          "our",
          "student",
          "solution",
          "impl",
          "implementation",
          "custom",
          "simple",
          "concurrent",
          "algorithm",
          "algo",
          "s",
          "v",
          "mutex",
          "spin");

  /** Long forms before those that they contain. */
  private static final List<List<String>> ABBREVIATIONS =
      List.of(
          List.of("test (and )?test (and )?set|tatas", "ttas"),
          List.of("test (and )?set", "tas"),
          List.of("compare (and )?(swap|set)", "cas"),
          List.of("read(ers?)? write(rs?)?", "rw"),
          List.of("lock ?free|non ?blocking", "lf"),
          List.of("wait ?free", "wf"),
          List.of("back off", "backoff"),
          List.of("spinlock", "spin lock"));

  private static final List<Pattern> LONG_FORMS =
      ABBREVIATIONS.stream().map(pair -> Pattern.compile("\\b(" + pair.get(0) + ")\\b")).toList();

  private final Naming naming;
  private final Map<String, List<String>> wordsByName = new HashMap<>();

  ClassNames(Naming naming) {
    this.naming = naming;
  }

  /** How well it names this assignment: one of the constants, or 0. */
  int likeness(String name) {
    int handout = best(name, naming.handout());
    int likeness = handout == 2 ? EXACT : Math.max(2 * handout, best(name, naming.usual()));
    return likeness > 0 && isAnotherExercise(name) ? 0 : likeness;
  }

  /** Whether it says that the class is some other exercise, or some other kind of thing. */
  boolean isAnotherExercise(String name) {
    // An MRMW register is no misspelt MRSW register.
    if (isAmong(name, naming.others())
        && !isAmong(name, naming.handout())
        && !isAmong(name, naming.usual())) {
      return true;
    }
    int own = Math.max(best(name, naming.handout()), best(name, naming.usual()));
    return own < 2
        && (best(name, naming.others()) > Math.max(own, 1)
            || (NOUNS.contains(last(words(name))) && !hasNoun(name) && !ownNouns().isEmpty()));
  }

  /** Whether it is named for another part of the same hand-in rather than for this one. */
  boolean isSibling(String name) {
    return best(name, naming.siblings())
        > Math.max(best(name, naming.handout()), best(name, naming.usual()));
  }

  /** Whether it says that the class is the right kind of thing, such as a queue. */
  boolean hasNoun(String name) {
    return !Collections.disjoint(words(name), ownNouns());
  }

  /** Whether it is the handout's name to the letter, but for case and punctuation. */
  boolean isLiteral(String name) {
    return naming.handout().stream().map(Spelling::plain).anyMatch(Spelling.plain(name)::equals);
  }

  private boolean isAmong(String name, List<String> known) {
    return known.stream().map(this::words).anyMatch(words(name)::equals);
  }

  private List<String> ownNouns() {
    List<String> nouns = new ArrayList<>();
    Stream.concat(naming.handout().stream(), naming.usual().stream())
        .forEach(name -> words(name).stream().filter(NOUNS::contains).forEach(nouns::add));
    // Courses use these words for each other.
    if (nouns.contains("list") || nouns.contains("set")) {
      nouns.addAll(List.of("list", "set"));
    } else if (nouns.contains("buffer")) {
      nouns.add("queue");
    }
    return nouns;
  }

  /** 2 if the name is one of the known ones, 1 if it holds one, and otherwise 0. */
  private int best(String name, List<String> known) {
    return known.stream().mapToInt(other -> compare(words(name), words(other))).max().orElse(0);
  }

  private static int compare(List<String> words, List<String> known) {
    List<String> stem =
        known.size() > 1 && NOUNS.contains(last(known))
            ? known.subList(0, known.size() - 1)
            : known;
    String whole = String.join("", known);
    String bare = String.join("", stem);
    // The "a" of ALock says nothing alone, and neither does the "lock" of LockQueue.
    boolean stands = bare.length() > 1 && !NOUNS.contains(bare);
    List<String> meant =
        words.stream().filter(w -> !FILLERS.contains(w) || known.contains(w)).toList();
    String written = String.join("", meant);
    List<String> head =
        stem.size() < known.size() && last(meant).equals(last(known))
            ? meant.subList(0, meant.size() - 1)
            : meant;
    if (written.equals(whole)
        || (stands && written.equals(bare))
        || (bare.length() > 5 && Spelling.isOneSlip(String.join("", head), bare))) {
      return whole.isEmpty() ? 0 : 2;
    }
    return !known.isEmpty()
            && (holds(words, whole)
                || (words.containsAll(known) && last(words).equals(last(known)))
                || (stands && (holds(words, bare) || words.containsAll(stem))))
        ? 1
        : 0;
  }

  /** Whether some words in a row spell it. */
  private static boolean holds(List<String> words, String text) {
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        if (String.join("", words.subList(from, to)).equals(text)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> words(String name) {
    return wordsByName.computeIfAbsent(
        name,
        unused -> {
          String text = String.join(" ", Spelling.words(name));
          for (int i = 0; i < LONG_FORMS.size(); i++) {
            text = LONG_FORMS.get(i).matcher(text).replaceAll(ABBREVIATIONS.get(i).get(1));
          }
          return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
        });
  }

  static String last(List<String> words) {
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }
}
