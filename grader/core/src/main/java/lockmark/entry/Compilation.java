package lockmark.entry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.compile.Bounded;
import lockmark.compile.Compiled;
import lockmark.compile.Declared;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** Compiles files with what they need, so that one which fails does not stop the others. */
final class Compilation {
  /** A class that is needed, though javac sees only a string: a factory's, or one to be loaded. */
  private static final Pattern NAMED_IN_STRING =
      Pattern.compile("forName\\(\\s*+\"([\\w.$]++)\"|\"([\\w.$]++)#\\w");

  /** Such a name may be that of any class; those in the same folder are compiled to be ready. */
  private static final Pattern COMPUTED_NAME =
      Pattern.compile("\\bClass\\s*+\\.\\s*+forName\\s*+\\((?!\\s*+\"[\\w.$]++\"\\s*+[,)])");

  /**
   * Why a file was left out.
   *
   * @param errors empty if it compiles, but not beside the others
   */
  record Failure(String reason, List<Finding> errors) {}

  private final SourceIndex index;
  private final List<Path> jars;
  private final Function<Unit, Map<String, SourceFile>> sourcePaths;
  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Map<String, SourceFile> sources = new TreeMap<>();
  private final Map<Unit, Failure> failures = new HashMap<>();
  private final Map<SourceFile, List<Declared>> typesByFile;

  Compilation(SourceIndex index, List<Path> jars) {
    this(index, jars, index::sourcePath);
  }

  /**
   * The function gives the file that each top-level type's name stands for, as seen from a root.
   */
  Compilation(
      SourceIndex index, List<Path> jars, Function<Unit, Map<String, SourceFile>> sourcePaths) {
    this.sourcePaths = sourcePaths;
    this.index = index;
    this.jars = jars;
    typesByFile = index.types().stream().collect(Collectors.groupingBy(t -> t.unit().file()));
  }

  Map<String, byte[]> classes() {
    return classes;
  }

  List<SourceFile> sources() {
    return List.copyOf(sources.values());
  }

  boolean uses(Unit unit) {
    return sources.containsKey(unit.file().path());
  }

  @Nullable Failure failure(Unit root) {
    return failures.get(root);
  }

  /** Files go to javac together only if every name means the same to them all. */
  void add(Collection<Unit> roots) {
    Map<Map<String, SourceFile>, List<Unit>> groups = new LinkedHashMap<>();
    for (Unit root : roots) {
      if (root.syntaxErrors().isEmpty()) {
        groups.computeIfAbsent(sourcePaths.apply(root), path -> new ArrayList<>()).add(root);
      } else {
        fail(root, Javac.rejection(root.syntaxErrors()));
      }
    }
    groups.forEach((sourcePath, group) -> add(group, sourcePath));
    groups.keySet().forEach(this::addNamedInStrings);
  }

  private void add(List<Unit> roots, Map<String, SourceFile> sourcePath) {
    if (roots.isEmpty()) {
      return;
    }
    List<SourceFile> files = roots.stream().map(Unit::file).toList();
    List<Finding> errors = List.of();
    try {
      Compiled compiled = Bounded.run(() -> Javac.compile(files, sourcePath, jars));
      String clash = clash(compiled);
      if (clash == null) {
        compiled.classes().forEach(classes::putIfAbsent);
        compiled.sources().forEach(file -> sources.put(file.path(), file));
        return;
      } else if (roots.size() == 1) {
        failures.put(roots.get(0), new Failure(clash, List.of()));
        return;
      }
    } catch (Rejection e) {
      if (roots.size() == 1) {
        fail(roots.get(0), e);
        return;
      }
      errors = e.findings();
    }
    // An error may be in a file that only some roots need, so the rest are tried in halves.
    List<Unit> rest = new ArrayList<>();
    for (Unit root : roots) {
      if (errors.stream().anyMatch(error -> root.file().path().equals(error.file()))) {
        add(List.of(root), sourcePath);
      } else {
        rest.add(root);
      }
    }
    add(rest.subList(0, rest.size() / 2), sourcePath);
    add(rest.subList(rest.size() / 2, rest.size()), sourcePath);
  }

  /** Adds the classes that only reflection reaches, as far as they compile. */
  private void addNamedInStrings(Map<String, SourceFile> sourcePath) {
    Set<String> names = new HashSet<>();
    Set<String> folders = new HashSet<>();
    for (SourceFile file : sources.values()) {
      for (Matcher use = NAMED_IN_STRING.matcher(file.text()); use.find(); ) {
        names.add(use.group(use.group(1) == null ? 2 : 1).replaceFirst("\\$.*", ""));
      }
      if (COMPUTED_NAME.matcher(file.text()).find()) {
        folders.add(folder(file));
      }
    }
    List<Unit> named =
        sourcePath.entrySet().stream()
            .filter(
                type -> names.contains(type.getKey()) || folders.contains(folder(type.getValue())))
            .filter(type -> !classes.containsKey(type.getKey()))
            .flatMap(type -> unitsOf(type.getValue()))
            .filter(unit -> !failures.containsKey(unit))
            .distinct()
            .toList();
    int before = classes.size();
    add(named, sourcePath);
    if (classes.size() > before) {
      addNamedInStrings(sourcePath);
    }
  }

  /** A file on the source path need not be among those that were indexed. */
  private Stream<Unit> unitsOf(SourceFile file) {
    return typesByFile.computeIfAbsent(file, f -> new SourceIndex(List.of(f)).types()).stream()
        .map(Declared::unit);
  }

  private static String folder(SourceFile file) {
    return file.path().substring(0, file.path().lastIndexOf('/') + 1);
  }

  /** One program has one class of each name, so two exercises' different classes cannot meet. */
  private @Nullable String clash(Compiled compiled) {
    for (SourceFile file : compiled.sources()) {
      for (Declared type : types(file)) {
        for (Declared other : index.declarations(type.qualifiedName())) {
          SourceFile rival = other.unit().file();
          if (sources.containsKey(rival.path()) && !rival.text().equals(file.text())) {
            return "it needs "
                + type.qualifiedName()
                + " from "
                + file.path()
                + ", and other tests need the one from "
                + rival.path()
                + "; explore it by itself";
          }
        }
      }
    }
    return null;
  }

  private List<Declared> types(SourceFile file) {
    return typesByFile.getOrDefault(file, List.of());
  }

  private void fail(Unit root, Rejection rejection) {
    Finding first = rejection.findings().get(0);
    String place =
        first.file() == null
            ? ""
            : first.file() + (first.line() == null ? "" : ":" + first.line()) + ": ";
    failures.put(
        root, new Failure("it does not compile: " + place + first.message(), rejection.findings()));
  }
}
