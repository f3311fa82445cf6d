package lockmark.adoption;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.adoption.Placement.Sort;
import lockmark.adoption.ProjectLayout.JavaFile;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Catalog;
import lockmark.assignment.CourseTest;
import lockmark.authoring.Bundle;
import lockmark.entry.Entry;
import lockmark.intake.Rejection;
import lockmark.pipeline.CourseMaterials;
import lockmark.pipeline.CourseRun;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/** Makes an assignment from a project, by trying its tests in a scratch folder. */
public final class Adoption {
  private static final Pattern NO_PACKAGE = Pattern.compile("^package ([\\w.]+) does not exist");
  private static final Pattern TEST_METHOD =
      Pattern.compile("@\\w*Test\\b|\\bpublic void test\\w*\\(\\)");

  /**
   * What the instructor has asked for.
   *
   * @param solution a solved copy of the project, or only its sources
   * @param hidden test files, each by its class or its path
   * @param supplied files that are the course's and not the student's, in the same way
   * @param enablesDisabled whether the copies of the tests lose {@code @Disabled} and
   *     {@code @Ignore}
   */
  public record Wishes(
      Path project,
      @Nullable Path solution,
      List<String> hidden,
      List<String> supplied,
      boolean enablesDisabled,
      LocalRepository repository) {}

  /**
   * The assignment's files.
   *
   * @param problems what must be mended before it can grade
   */
  public record Adopted(
      Bundle files, List<Placement> tests, List<String> notes, List<String> problems) {}

  private final ProjectLayout project;
  private final ProjectJars jars;
  private final AdoptedFiles files;
  private final boolean hasSolution;
  private final List<Placement> placements = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> problems = new LinkedHashSet<>();
  private boolean starterCompiles;

  private Adoption(Wishes wishes) throws IOException {
    Path solution = wishes.solution();
    hasSolution = solution != null;
    project =
        new ProjectLayout(
            wishes.project(), solution == null ? List.of() : List.of(solution.toRealPath()));
    if (project.sources.stream().noneMatch(JavaFile::isTest)) {
      throw new AssignmentException(wishes.project() + " has no JUnit tests");
    }
    jars = new ProjectJars(project, wishes.repository());
    List<JavaFile> solved =
        solution == null ? List.of() : new ProjectLayout(solution, List.of()).sources;
    files = new AdoptedFiles(wishes, project, solved, jars);
    starterCompiles = files.toBeWritten.isEmpty();
  }

  /** The listener is told of each test as soon as it has been tried. */
  public static Adopted of(
      Wishes wishes, Catalog catalog, Options options, Consumer<Placement> listener)
      throws IOException {
    var adoption = new Adoption(wishes);
    Path scratch = Files.createTempDirectory("lockmark-adopt");
    try {
      adoption.tryTests(scratch, catalog, options, listener);
    } catch (Rejection e) {
      throw new AssignmentException("the model solution cannot be used: " + e.getMessage());
    } finally {
      try (Stream<Path> paths = Files.walk(scratch)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
    return adoption.finish();
  }

  private void tryTests(
      Path scratch, Catalog catalog, Options options, Consumer<Placement> listener)
      throws IOException, Rejection {
    for (Map.Entry<String, byte[]> file : files.bundle.files().entrySet()) {
      Path path = scratch.resolve(file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.write(path, file.getValue());
    }
    Files.createDirectories(scratch.resolve("tests"));
    Files.writeString(
        scratch.resolve("assignment.yaml"),
        "starterCompiles: " + starterCompiles + "\ntests: {Any: {points: 0}}\n");
    var materials = new CourseMaterials(catalog.find(scratch.toString()));
    try (CourseRun skeleton = materials.open(List.of(), true, options);
        CourseRun run =
            hasSolution ? materials.open(materials.reference(), true, options) : skeleton;
        CourseRun visible = materials.open(materials.reference(), false, options)) {
      List<Entry> entries = run.build().points().entries();
      starterCompiles &= !hasSolution || errors(skeleton).size() <= errors(run).size();
      errors(visible).stream()
          .filter(error -> !errors(run).contains(error))
          .findFirst()
          .ifPresent(error -> problems.add("A visible test needs a hidden one: " + place(error)));
      var trial = new TestTrial(run, hasSolution);
      for (Entry entry : entries) {
        boolean hidden = files.bundle.files().containsKey("hidden/" + fileOf(entry));
        var test =
            new CourseTest(
                nameOf(entry, entries),
                1,
                hidden,
                CourseTest.Venue.EXPLORE,
                CourseTest.USUAL_SECONDS);
        if (placements.stream().noneMatch(known -> known.test().name().equals(test.name()))) {
          Placement placement =
              entry.errors().isEmpty() ? trial.place(test, entry) : uncompiled(test, entry);
          placements.add(placement);
          listener.accept(placement);
        }
      }
      problems.addAll(trial.problems);
      if (!hasSolution
          && !trial.sawFailure
          && errors(run).isEmpty()
          && placements.stream()
              .anyMatch(one -> one.sort() != Sort.TIMED && one.sort() != Sort.LEFT_OUT)) {
        notes.add(
            "The project's own sources pass the tests. If they are a solution, move them from"
                + " starter to reference, since students get the starter.");
      }
    }
  }

  private static List<Finding> errors(CourseRun run) {
    return run.build().points().compileErrors();
  }

  private static String place(Finding error) {
    return error.file() + ":" + error.line() + ": " + error.message();
  }

  private static String fileOf(Entry entry) {
    return entry.type().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
  }

  /** Without its package, unless another package has a class of that name. */
  private static String nameOf(Entry entry, List<Entry> all) {
    String local = entry.type().replaceFirst(".*\\.", "");
    boolean shared =
        all.stream()
            .map(Entry::type)
            .anyMatch(type -> !type.equals(entry.type()) && ("." + type).endsWith("." + local));
    return (shared ? entry.type() : local).replace('$', '.')
        + (entry.method() == null ? "" : "#" + entry.method());
  }

  /** Its methods cannot be told, so the class is listed whole, with a point for each. */
  private Placement uncompiled(CourseTest test, Entry entry) {
    long methods =
        project.sources.stream()
            .filter(file -> file.name().equals(fileOf(entry)))
            .mapToLong(file -> TEST_METHOD.matcher(file.text()).results().count())
            .sum();
    var whole =
        new CourseTest(
            test.name(), Math.max(1, (double) methods), test.hidden(), test.run(), test.seconds());
    String error = place(entry.errors().get(0));
    for (Finding finding : entry.errors()) {
      Matcher absent = NO_PACKAGE.matcher(finding.message());
      // A name in upper case is a class that the skeleton lacks, with one nested in it.
      if (absent.find() && absent.group(1).matches("[a-z_][\\w.]*") && !isOwn(absent.group(1))) {
        if (absent.group(1).startsWith("lombok")) {
          return new Placement(whole, Sort.LEFT_OUT, "it needs Lombok, and no processor is run");
        }
        problems.add(
            "No library has the package "
                + absent.group(1)
                + ". Put its jar into lib, or adopt again once it is there.");
        return new Placement(whole, Sort.EXPLORED, "it does not compile yet: " + error);
      }
    }
    if (hasSolution) {
      return new Placement(whole, Sort.LEFT_OUT, "it does not compile with the solution: " + error);
    }
    starterCompiles = false;
    return new Placement(whole, Sort.EXPLORED, "it needs what the student will write: " + error);
  }

  private boolean isOwn(String packageName) {
    return project.sources.stream().anyMatch(file -> file.type().startsWith(packageName + "."));
  }

  private Adopted finish() {
    if (placements.stream().allMatch(one -> one.sort() == Sort.LEFT_OUT)) {
      throw new AssignmentException(
          project.folder + " has no JUnit test that can be used, so nothing was written");
    }
    notes.addAll(project.notes);
    notes.addAll(jars.notes);
    for (Artifact artifact : jars.missing) {
      notes.add(artifact + " is missing. Fetch it with: mvn dependency:get -Dartifact=" + artifact);
    }
    if (!jars.jars.isEmpty()) {
      notes.add("Libraries: " + String.join(", ", jars.jars.keySet()));
    }
    if (!files.supplied.isEmpty()) {
      notes.add("Supplied, so a student's copy is ignored: " + String.join(", ", files.supplied));
    }
    if (placements.stream()
        .anyMatch(one -> one.why().matches("(?s)JUnit skips it: @(Disabled|Ignore)\\b.*"))) {
      notes.add("--enable-disabled would also use the tests that are marked @Disabled or @Ignore.");
    }
    if (!hasSolution) {
      notes.add(
          "Without --solution, a test that would fail a correct solution under some schedule cannot be told.");
    }
    String title = String.valueOf(project.folder.getFileName()).replaceAll("\\p{C}", " ");
    files.bundle.add(
        "assignment.yaml",
        "formatVersion: 1\ntitle: '"
            + title.replace("'", "''")
            + "'\n"
            + (starterCompiles ? "" : "starterCompiles: false\n")
            + listed(false));
    if (placements.stream().anyMatch(one -> one.test().hidden())) {
      files.bundle.add("hidden/hidden.yaml", "formatVersion: 1\n" + listed(true));
    }
    return new Adopted(files.bundle, placements, List.copyOf(notes), List.copyOf(problems));
  }

  private String listed(boolean hidden) {
    return placements.stream()
        .filter(one -> one.test().hidden() == hidden)
        .map(one -> one.yaml() + "\n")
        .collect(joining("", "tests:\n", ""));
  }
}
