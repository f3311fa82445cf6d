package lockmark.adoption;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lockmark.assignment.AssignmentException;
import lockmark.compile.Bounded;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.intake.FileNames;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.intake.Upload;

/** The sources, tests, resources and jars of a Maven, Gradle, IDE or plain project. */
final class ProjectLayout {
  private static final Pattern OUTPUT = Pattern.compile("target|build|out|bin|gradle");
  private static final Pattern TEST_ROOT =
      Pattern.compile("(?i)(^|.*/)(\\w+[-_])?(tests?|tst|testFixtures|junit)([-_]\\w+)?/.*");
  private static final Pattern SOLUTION_ROOT =
      Pattern.compile("(?i)(^|.*/)(\\w+[-_])?(solutions?|reference)([-_]\\w+)?/.*");
  private static final Pattern RESOURCE_ROOT =
      Pattern.compile("^(?:.*/)??src/\\w+/resources/|^(?:src/)?res(?:ources)?/");
  private static final Pattern OF_JUNIT = Pattern.compile("\\b(org\\.junit|junit\\.framework)\\.");
  private static final Pattern HAS_TESTS =
      Pattern.compile("@[\\w.]*(Test|TestFactory|RunWith|Nested)\\b|\\bextends\\s+[\\w.]*Test");

  /**
   * One Java file.
   *
   * @param place its path in the project
   * @param name its path under a source root, by its package
   */
  record JavaFile(String place, String name, String text, boolean isTest) {
    /** The qualified name of the class that it is called after. */
    String type() {
      return name.replaceFirst("\\.java$", "").replace('/', '.');
    }
  }

  final Path folder;
  final List<JavaFile> sources = new ArrayList<>();
  final Map<String, Path> resources = new TreeMap<>();
  final List<String> notes = new ArrayList<>();

  /** Every file that no tool or build has made, by its path in the project. */
  private final Map<String, Path> files = new TreeMap<>();

  /**
   * @param passedOver folders in it that are no part of it, such as a model solution's
   */
  ProjectLayout(Path project, List<Path> passedOver) throws IOException {
    folder = project.toRealPath();
    walk(passedOver);
    Set<String> roots = new LinkedHashSet<>();
    Map<String, Unit> byName = new TreeMap<>();
    for (Unit unit : parse()) {
      String name = unit.qualify(unit.stem()).replace('.', '/') + ".java";
      Unit rival = byName.putIfAbsent(name, unit);
      if (rival != null && rank(rival) == rank(unit) && !text(rival).equals(text(unit))) {
        throw new AssignmentException(
            rival.file().path()
                + " and "
                + unit.file().path()
                + " declare the same class; adopt the folder of one exercise");
      }
    }
    byName.forEach(
        (name, unit) -> {
          String place = unit.file().path();
          String root =
              ("/" + place).endsWith("/" + name)
                  ? place.substring(0, place.length() - name.length())
                  : place.substring(0, place.lastIndexOf('/') + 1);
          boolean isTest =
              TEST_ROOT.matcher(root).matches()
                  || (OF_JUNIT.matcher(text(unit)).find() && HAS_TESTS.matcher(text(unit)).find());
          roots.add(root);
          sources.add(new JavaFile(place, name, text(unit), isTest));
        });
    findResources(roots);
    if (!named(".*(?<!\\.gradle)\\.(kts?|scala|groovy)").isEmpty()) {
      notes.add("Only Java sources are read; the Kotlin, Scala or Groovy files are left out.");
    }
  }

  /** The files whose names match. */
  List<Path> named(String pattern) {
    return files.values().stream()
        .filter(file -> String.valueOf(file.getFileName()).matches(pattern))
        .toList();
  }

  private static String text(Unit unit) {
    return unit.file().text();
  }

  /** Backups come after their originals, and a solution after the skeleton. */
  private static long rank(Unit unit) {
    String path = unit.file().path();
    return path.matches("(?i)(.*/)?(starter|skeleton)/.*")
        ? -1
        : unit.copyMarks() + (SOLUTION_ROOT.matcher(path).matches() ? 1 : 0);
  }

  private List<Unit> parse() throws IOException {
    List<Upload> uploads = new ArrayList<>();
    for (Map.Entry<String, Path> file : files.entrySet()) {
      if (file.getKey().endsWith(".java")) {
        uploads.add(new Upload(file.getKey(), Files.readAllBytes(file.getValue())));
      }
    }
    if (uploads.isEmpty()) {
      throw new AssignmentException(folder + " holds no .java file");
    }
    try {
      List<SourceFile> read = Intake.read(uploads);
      return Bounded.run(() -> new SourceIndex(read)).units().stream()
          .sorted(Comparator.comparingLong(ProjectLayout::rank))
          .toList();
    } catch (Rejection e) {
      throw new AssignmentException(folder + " cannot be adopted: " + e.getMessage());
    }
  }

  /** An IDE also copies the other files of a source folder to the class path. */
  private void findResources(Set<String> roots) {
    files.forEach(
        (place, file) -> {
          var root = RESOURCE_ROOT.matcher(place);
          if (root.find()) {
            resources.put(place.substring(root.end()), file);
          } else if (place.matches("(?i).*\\.(properties|txt|csv|json|in|dat)")) {
            roots.stream()
                .filter(source -> place.startsWith(source) && !place.equals("gradle.properties"))
                .max(Comparator.comparingInt(String::length))
                .ifPresent(source -> resources.putIfAbsent(place.substring(source.length()), file));
          }
        });
  }

  private void walk(List<Path> passedOver) throws IOException {
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            String name = String.valueOf(inner.getFileName());
            boolean isOutput =
                OUTPUT.matcher(name).matches() && !("/" + place(inner)).contains("/src/");
            return !inner.equals(folder)
                    && (isOutput
                        || name.startsWith(".")
                        || FileNames.isClutter(name)
                        || passedOver.contains(inner)
                        || Files.exists(inner.resolve("assignment.yaml")))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && !String.valueOf(file.getFileName()).startsWith(".")) {
              files.put(place(file), file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private String place(Path file) {
    return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
  }
}
