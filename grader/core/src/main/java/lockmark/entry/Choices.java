package lockmark.entry;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.text.ShellWords;
import org.jspecify.annotations.Nullable;

/** Reads the names that a user gives to classes, and offers names to choose from. */
final class Choices {
  private static final int MOST_SHOWN = 20;

  private final SourceIndex index;

  Choices(SourceIndex index) {
    this.index = index;
  }

  static Rejection invalid(String message, @Nullable String hint) {
    return new Rejection(
        Finding.of(Kind.INVALID_SUBMISSION, Stage.COMPILE, message).withHint(hint));
  }

  /** A hint with flags that are ready to paste; null if there is nothing to choose. */
  static @Nullable String offer(String flag, Collection<String> selectors) {
    List<String> all = selectors.stream().distinct().toList();
    if (all.isEmpty()) {
      return null;
    }
    return "choose with "
        + all.stream()
            .limit(MOST_SHOWN)
            .map(name -> flag + " " + ShellWords.quote(name))
            .collect(Collectors.joining(" or "))
        + (all.size() > MOST_SHOWN ? ", or one of " + (all.size() - MOST_SHOWN) + " more" : "");
  }

  /** Whether it lies in a backup or a build's output, and the original is there too. */
  boolean isBackup(Declared type) {
    return type.unit().copyMarks() > 0
        && namesakes(type).stream().anyMatch(t -> t.unit().copyMarks() < type.unit().copyMarks());
  }

  /** Its qualified name, or its file if that name does not tell it from another. */
  String selector(Declared type) {
    boolean unique = namesakes(type).stream().allMatch(t -> t.equals(type) || isBackup(t));
    return unique ? type.qualifiedName() : type.unit().file().path();
  }

  /** The classes that a name may mean. A file's path means all the top-level classes in it. */
  List<Declared> named(String name) {
    String path = name.replace('\\', '/').replaceFirst("^\\./", "");
    String dotted = name.replace('$', '.');
    List<Predicate<Declared>> readings =
        List.of(
            type -> type.outer() == null && type.unit().file().path().equals(path),
            type -> !isBackup(type) && type.qualifiedName().equals(dotted),
            type -> !isBackup(type) && type.binaryName().equals(name),
            type -> type.qualifiedName().endsWith("." + dotted) && !isBackup(type),
            type -> type.outer() == null && type.unit().file().path().endsWith("/" + path));
    return readings.stream()
        .map(reading -> index.types().stream().filter(reading).toList())
        .filter(types -> !types.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private List<Declared> namesakes(Declared type) {
    return index.declarations(type.qualifiedName());
  }
}
