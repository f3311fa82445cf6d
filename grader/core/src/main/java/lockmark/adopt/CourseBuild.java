package lockmark.adopt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.compile.Bounded;
import lockmark.compile.Javac;
import lockmark.entry.Entry;
import lockmark.entry.EntryPoints;
import lockmark.entry.Libraries;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * A course's tests, compiled against one submission.
 *
 * @param courseClasses the binary names of all that was compiled or made, but for the student's
 * @param usable the libraries' classes that the student's code may use
 * @param untouched the student's classes that are as the starter has them
 * @param graded the student's files that the tests need
 */
public record CourseBuild(
    EntryPoints points,
    List<String> courseClasses,
    List<String> usable,
    List<String> untouched,
    List<String> graded,
    List<Finding> warnings) {

  /** With the rest of JUnit, a submission could have a test skipped. */
  private static final String OF_JUNIT = "(junit|org\\.junit|org\\.opentest4j)\\..*";

  private static final String ASSERTIONS =
      ".*\\.(Assert|Assertions|Executable|AssertionFailedError)";

  /**
   * Any thread may call it.
   *
   * @param handIn empty for the starter
   * @throws Rejection if the hand-in is none for this course. A test that does not compile is an
   *     entry that cannot run.
   */
  public static CourseBuild of(CourseSources course, List<SourceFile> handIn) throws Rejection {
    List<Path> jars =
        Stream.concat(Libraries.shipped().jars().stream(), course.jars().stream().map(Path::of))
            .toList();
    var libraries = new CourseLibraries(jars);
    Overlay overlay = Bounded.run(() -> new Overlay(course, libraries.classes(), handIn));
    Map<String, byte[]> silent = SilentLogging.classesFor(libraries);
    EntryPoints points =
        EntryPoints.ofCourse(overlay.tests, overlay.sourcePath, new Libraries(jars), silent);
    if (!course.jars().isEmpty()) {
      Javac.closeJars();
    }
    Set<String> studentFiles =
        overlay.students.stream().map(SourceFile::path).collect(Collectors.toSet());
    List<String> courseClasses = new ArrayList<>();
    List<String> untouched = new ArrayList<>();
    Set<String> asHandedOut =
        overlay.students.stream()
            .filter(own -> course.starter().stream().anyMatch(f -> f.text().equals(own.text())))
            .map(SourceFile::path)
            .collect(Collectors.toSet());
    for (Map.Entry<String, byte[]> type : points.classes().entrySet()) {
      var node = new ClassNode();
      new ClassReader(type.getValue()).accept(node, ClassReader.SKIP_CODE);
      if (node.sourceFile == null || !studentFiles.contains(node.sourceFile)) {
        courseClasses.add(type.getKey());
      } else if (overlay.isReserved(type.getKey())) {
        throw new Rejection(
            Overlay.invalid("this file declares " + type.getKey() + ", which the course supplies")
                .at(node.sourceFile, null)
                .withHint("delete that class from the file"));
      } else if (asHandedOut.contains(node.sourceFile)) {
        untouched.add(type.getKey());
      }
    }
    List<String> usable =
        points.libraries().keySet().stream()
            .filter(name -> !name.matches(OF_JUNIT) || name.matches(ASSERTIONS))
            .toList();
    return new CourseBuild(
        points,
        courseClasses,
        usable,
        untouched,
        points.sources().stream().map(SourceFile::path).filter(studentFiles::contains).toList(),
        overlay.warnings);
  }

  /**
   * The entries of a class, or of a method given as {@code Class#method}. A class may go without
   * its package. If its methods cannot be told, the entry that says why stands for each of them.
   */
  public List<Entry> entriesOf(String name) {
    String type = name.replaceFirst("#.*", "");
    String method = name.contains("#") ? name.substring(type.length() + 1) : null;
    List<Entry> qualified = entriesOf(type, method, true);
    return qualified.isEmpty() ? entriesOf(type, method, false) : qualified;
  }

  private List<Entry> entriesOf(String type, @Nullable String method, boolean qualified) {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : points.entries()) {
      String own = qualified ? entry.type() : entry.type().replaceFirst(".*\\.", "");
      own = own.replace('$', '.');
      if ((entry.method() == null && (type + ".").startsWith(own + "."))
          || (method == null
              ? (own + ".").startsWith(type + ".")
              : own.equals(type) && method.equals(entry.method()))) {
        entries.add(entry);
      }
    }
    return entries;
  }
}
