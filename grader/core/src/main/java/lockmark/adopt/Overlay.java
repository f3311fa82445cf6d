package lockmark.adopt;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Severity;
import lockmark.protocol.result.Stage;

/**
 * Lays a hand-in over the starter, and the course's own files over both. Classes are matched by
 * their names, wherever their files lie.
 */
final class Overlay {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+[\\w.]+\\s*;");

  /** The file that each top-level class comes from. */
  final Map<String, SourceFile> sourcePath = new TreeMap<>();

  /** The files that the student answers for, with those of the starter that stand in. */
  final Set<SourceFile> students = new HashSet<>();

  final List<SourceFile> tests = new ArrayList<>();
  final List<Finding> warnings = new ArrayList<>();

  private final Set<String> libraries;
  private final Map<String, Unit> starter;
  private final Map<String, Unit> courses = new TreeMap<>();

  /** An empty hand-in stands for the starter itself. */
  Overlay(CourseSources course, Set<String> libraries, List<SourceFile> handIn) throws Rejection {
    this.libraries = libraries;
    starter = byName(new SourceIndex(course.starter()));
    var own =
        new SourceIndex(
            Stream.concat(course.supplied().stream(), course.tests().stream()).toList());
    courses.putAll(byName(own));
    starter.keySet().removeAll(courses.keySet());
    starter.forEach((name, unit) -> sourcePath.put(name, unit.file()));
    if (!handIn.isEmpty()) {
      Set<String> taken = new HashSet<>();
      own.units().forEach(unit -> taken.add(unit.file().path()));
      add(new SourceIndex(handIn.stream().filter(f -> !taken.contains(f.path())).toList()), course);
    }
    students.addAll(sourcePath.values());
    for (Unit unit : own.units()) {
      SourceFile file = course.starterCompiles() ? withNamesPinned(unit) : unit.file();
      namesIn(own, unit).forEach(name -> sourcePath.put(name, file));
      if (!file.isSupplied()) {
        tests.add(file);
      }
    }
  }

  /** Whether the class, or the one that it is nested in, is the course's or a library's. */
  boolean isReserved(String binaryName) {
    String outermost = binaryName.replaceFirst("\\$.*", "");
    return courses.containsKey(outermost) || libraries.contains(outermost);
  }

  private void add(SourceIndex handIn, CourseSources course) throws Rejection {
    Map<String, Unit> chosen = new TreeMap<>();
    starter.forEach(
        (name, original) -> {
          List<Unit> copies = copiesOf(name, original, handIn);
          if (!copies.isEmpty()) {
            chosen.put(name, copies.get(0));
            warnOfRival(name, original, copies);
          }
        });
    List<Finding> misplaced = misplaced(handIn, chosen);
    if (chosen.isEmpty() && !starter.isEmpty() && course.starterCompiles()) {
      throw new Rejection(
          misplaced.isEmpty()
              ? invalid("none of the starter's classes was handed in")
                  .withHint("the tests need " + some(starter.keySet()))
              : misplaced.get(0));
    }
    misplaced.forEach(finding -> warnings.add(finding.withSeverity(Severity.WARNING)));
    Stream.concat(chosen.values().stream(), handIn.units().stream())
        .findFirst()
        .map(handIn::sourcePath)
        .orElse(Map.of())
        .forEach(
            (name, file) -> {
              if (!isReserved(name)) {
                sourcePath.putIfAbsent(name, file);
              }
            });
    chosen.forEach((name, unit) -> sourcePath.put(name, unit.file()));
  }

  /** The student's work first: no backup, in no tool's folder, and not the starter unchanged. */
  private static List<Unit> copiesOf(String name, Unit original, SourceIndex handIn) {
    return handIn.units().stream()
        .filter(unit -> namesIn(handIn, unit).contains(name))
        .sorted(
            Comparator.comparing((Unit unit) -> ("/" + unit.file().path()).contains("/."))
                .thenComparingLong(Unit::copyMarks)
                .thenComparing(unit -> unit.file().text().equals(original.file().text()))
                .thenComparing(unit -> !unit.stem().equals(original.stem()))
                .thenComparingInt(unit -> unit.file().path().length()))
        .toList();
  }

  private void warnOfRival(String name, Unit original, List<Unit> copies) {
    SourceFile graded = copies.get(0).file();
    copies.stream()
        .filter(unit -> unit.copyMarks() <= copies.get(0).copyMarks())
        .map(Unit::file)
        .filter(file -> !file.text().equals(graded.text()))
        .filter(file -> !file.text().equals(original.file().text()))
        .findFirst()
        .ifPresent(
            rival ->
                warnings.add(
                    invalid(name + " was taken from " + graded.path() + ", not " + rival.path())
                        .withSeverity(Severity.WARNING)));
  }

  /** The classes that have a starter's name in another package, while its own is not there. */
  private List<Finding> misplaced(SourceIndex handIn, Map<String, Unit> chosen) {
    List<Finding> findings = new ArrayList<>();
    for (Declared type : handIn.types()) {
      String own = type.qualifiedName();
      for (String name : starter.keySet()) {
        if (type.outer() == null
            && !chosen.containsKey(name)
            && !starter.containsKey(own)
            && ("." + name).endsWith("." + type.simpleName())) {
          findings.add(
              invalid("the tests need " + name + ", but this file declares " + own)
                  .at(type.unit().file().path(), 1)
                  .withHint("keep the starter's package line"));
        }
      }
    }
    return findings;
  }

  /**
   * A class that the student adds to a test's package would hide one that the test imports with a
   * star, such as {@code Queue} or {@code Assertions}. An import by name keeps the test's meaning.
   */
  private SourceFile withNamesPinned(Unit unit) {
    List<String> packages = new ArrayList<>(List.of("java.lang."));
    Set<String> named = new HashSet<>();
    for (var imported : unit.tree().getImports()) {
      String name = imported.getQualifiedIdentifier().toString();
      named.add(name.substring(name.lastIndexOf('.') + 1));
      if (name.endsWith(".*")) {
        packages.add(name.substring(0, name.length() - 1));
      }
    }
    var imports = new StringBuilder();
    for (String added : sourcePath.keySet()) {
      String simple = added.substring(added.lastIndexOf('.') + 1);
      if (added.equals(unit.qualify(simple))
          && !starter.containsKey(added)
          && !courses.containsKey(added)
          && !named.contains(simple)
          && unit.file().text().contains(simple)) {
        packages.stream()
            .map(prefix -> prefix + simple)
            .filter(name -> isReserved(name) || starter.containsKey(name) || isInJdk(name, unit))
            .findFirst()
            .ifPresent(name -> imports.append("import ").append(name).append("; "));
      }
    }
    String text = unit.file().text();
    Matcher header = PACKAGE.matcher(text);
    int at = unit.tree().getPackageName() != null && header.find() ? header.end() : 0;
    return new SourceFile(unit.file().path(), text.substring(0, at) + imports + text.substring(at));
  }

  private static boolean isInJdk(String name, Unit from) {
    Class<?> type = SourceIndex.resolveInJdk(name, from);
    return type != null && Modifier.isPublic(type.getModifiers());
  }

  private static Map<String, Unit> byName(SourceIndex index) {
    Map<String, Unit> units = new TreeMap<>();
    index.units().forEach(unit -> namesIn(index, unit).forEach(name -> units.put(name, unit)));
    return units;
  }

  /** The parser may have lost the class of a file with syntax errors. */
  private static Set<String> namesIn(SourceIndex index, Unit unit) {
    Set<String> names = new HashSet<>();
    for (Declared type : index.types()) {
      if (type.outer() == null && type.unit().tree().equals(unit.tree())) {
        names.add(type.qualifiedName());
      }
    }
    if (!unit.syntaxErrors().isEmpty()) {
      names.add(unit.qualify(unit.stem()));
    }
    return names;
  }

  private static String some(Set<String> names) {
    return String.join(", ", names.stream().limit(5).toList()) + (names.size() > 5 ? ", ..." : "");
  }

  static Finding invalid(String message) {
    return Finding.of(Kind.INVALID_SUBMISSION, Stage.COMPILE, message);
  }
}
