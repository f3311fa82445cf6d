package lockmark.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockmark.compile.Bounded;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;

/**
 * A project, compiled and ready for the explorer.
 *
 * <p>{@code call(operation, 0, index, 0, 0)} on the adapter runs one case of one entry from start
 * to end, and expects fresh statics. Its results are those of {@link
 * lockmark.entry.support.EntryPlan#run}. For an entry that is not runnable it throws.
 *
 * @param classes the user's, the adapter and its support, by binary name; only the user's name a
 *     source file
 * @param libraries the classes of JUnit and Hamcrest that those can reach; none names a source file
 * @param adapter the class that implements {@link lockmark.api.Subject}
 * @param sources the files that the user's classes came from
 * @param entries at least one, each at the position of its operation
 * @param compileErrors those of the test classes that cannot run for that reason
 */
public record EntryPoints(
    Map<String, byte[]> classes,
    Map<String, byte[]> libraries,
    String adapter,
    List<SourceFile> sources,
    List<Entry> entries,
    List<Finding> compileErrors) {

  /**
   * Finds and compiles what was selected. Any thread may call it.
   *
   * @throws Rejection if the selection means nothing or several things, or none of it compiles
   */
  public static EntryPoints find(List<SourceFile> sources, Selection selection) throws Rejection {
    if (sources.isEmpty()) {
      throw Choices.invalid("there is no .java file to explore", null);
    }
    SourceIndex index = Bounded.run(() -> new SourceIndex(sources));
    Libraries libraries = Libraries.shipped();
    if (selection.main() == null) {
      Compilation compilation = new Compilation(index, libraries.jars());
      List<Found> tests = new Tests(index, compilation).find(selection.tests());
      if (!tests.isEmpty() && !selection.arguments().isEmpty()) {
        throw Choices.invalid(
            "tests take no program arguments",
            "leave the arguments out, or choose a program with --main CLASS");
      } else if (!tests.isEmpty()) {
        return link(tests, Entry.Kind.TEST, compilation, libraries, Map.of());
      }
    }
    Compilation compilation = new Compilation(index, libraries.jars());
    Found main = new Mains(index, compilation).find(selection.main(), selection.arguments());
    return link(List.of(main), Entry.Kind.MAIN, compilation, libraries, Map.of());
  }

  /**
   * Compiles a course's tests. There may be no entry, and none need compile.
   *
   * @param tests the files to look for tests in
   * @param sourcePath the file of each top-level class, those of the tests included
   * @param standIns classes that take the place of the libraries' own
   */
  public static EntryPoints ofCourse(
      List<SourceFile> tests,
      Map<String, SourceFile> sourcePath,
      Libraries libraries,
      Map<String, byte[]> standIns)
      throws Rejection {
    SourceIndex index = Bounded.run(() -> new SourceIndex(tests));
    var compilation = new Compilation(index, libraries.jars(), root -> sourcePath);
    List<Found> found = new Tests(index, compilation).findAll();
    return link(found, Entry.Kind.TEST, compilation, libraries, standIns);
  }

  private static EntryPoints link(
      List<Found> found,
      Entry.Kind kind,
      Compilation compilation,
      Libraries libraries,
      Map<String, byte[]> standIns) {
    Map<String, byte[]> own = new TreeMap<>(compilation.classes());
    own.putAll(standIns);
    own.putAll(RunnerWriter.write(found.stream().map(Found::plan).toList()));
    SupportLinker linked = SupportLinker.link(own, libraries);
    own.putAll(linked.support());
    return new EntryPoints(
        own,
        linked.libraries(),
        RunnerWriter.NAME,
        compilation.sources(),
        entries(found, kind),
        found.stream().flatMap(one -> one.errors().stream()).distinct().toList());
  }

  /** A class is named without its package, unless another package has one of that name. */
  private static List<Entry> entries(List<Found> found, Entry.Kind kind) {
    Map<String, Set<String>> namesakes =
        found.stream()
            .map(Found::type)
            .collect(
                Collectors.groupingBy(
                    TypeName::local, Collectors.mapping(TypeName::qualified, Collectors.toSet())));
    Map<String, Integer> uses = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (Found one : found) {
      TypeName type = one.type();
      boolean shared = namesakes.getOrDefault(type.local(), Set.of()).size() > 1;
      String method = one.method() == null ? "" : "#" + one.method();
      String name =
          (shared ? type.qualified() : type.local()) + (kind == Entry.Kind.MAIN ? ".main" : method);
      int use = uses.merge(name, 1, Integer::sum);
      entries.add(
          new Entry(
              use == 1 ? name : name + " (" + use + ")",
              kind == Entry.Kind.MAIN ? one.selector() : one.selector() + method,
              type.prefix() + type.local().replace('.', '$'),
              one.method(),
              entries.size(),
              kind,
              one.hasCases(),
              one.file(),
              one.line(),
              one.status(),
              one.reason(),
              one.errors()));
    }
    return List.copyOf(entries);
  }
}
