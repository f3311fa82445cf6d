package lockmark.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Stage;
import lockmark.shape.Allowance;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/** An assignment folder, read and checked. */
public final class Assignment {

  private final List<Path> folders;
  private final Path home;
  private final Setting own;
  private final Setting inherited;
  private final Setting root;
  private final Setting hidden;
  private final Division division;
  private final Shape shape;
  private final Allowance allowance;
  private final Rubric rubric;
  private final @Nullable AdoptedCourse course;
  private final RepairRule repairRule;

  /**
   * Checks every setting, so that a mistake shows before any submission is looked at.
   *
   * @param folders its own, and then that of the assignment which it extends
   * @param own its own file
   * @param inherited what it gets from the assignment that it extends, or from its family
   * @param hidden the file of the tests that students must not see
   */
  Assignment(
      List<Path> folders,
      Path home,
      Setting own,
      Setting inherited,
      Setting hidden,
      Division division) {
    this.folders = folders;
    this.home = home;
    this.own = own;
    this.inherited = inherited;
    root = own.over(inherited);
    this.hidden = hidden;
    course = AdoptedCourse.isMeant(own, hidden) ? AdoptedCourse.read(folder(), own, hidden) : null;
    this.division = division;
    boolean divided = !parts().isEmpty();
    shape =
        divided
            ? Shape.empty(id())
            : ShapeReader.shape(
                id(),
                root,
                NamingReader.naming(root, folders, inherited("starter"), home, division));
    allowance = divided ? Allowance.ANYTHING : ShapeReader.allowance(root);
    rubric = Rubric.read(root, inherited);
    repairRule = RepairRule.read(root.get("repair"));
    if (divided) {
      return;
    }
    if (root.get("supplied").isSet() && !Files.isDirectory(supplied())) {
      throw root.get("supplied").mistake("there is no folder " + supplied());
    }
    if (course == null
        && plan(Set.of(), true).model().hasSpecification()
        && specification().filter(Files::isRegularFile).isEmpty()) {
      Setting name = root.get("specification");
      throw name.mistake(
          name.isSet()
              ? "there is no file " + specification().orElseThrow()
              : "this key is needed: the name of a .java file");
    }
    List<Extra> unused = extras(Set.of());
  }

  /** What its own files say that is allowed, but is probably not what their author meant. */
  public List<String> warnings() {
    if (!parts().isEmpty()) {
      return parts().stream().flatMap(part -> part.warnings().stream()).distinct().toList();
    }
    List<String> warnings = new ArrayList<>(Slips.warnings(own, inherited, hidden.get("extras")));
    NamingReader.doubtStarter(own, top(), starter()).ifPresent(warnings::add);
    return warnings;
  }

  /**
   * The assignment as it applies to its reference or its starter. One that is inherited was not
   * written for this course's class name and constructor.
   */
  public Assignment forSolutionIn(Path solution) {
    Setting plain = own.without("class", "create");
    return solution.startsWith(top()) || folders.size() == 1 || plain.equals(own)
        ? this
        : new Assignment(folders, home, plain, inherited, hidden, division);
  }

  /**
   * The parts of a hand-in that has several; otherwise none. An assignment with parts has no
   * operations, plan or points apart from theirs.
   */
  public List<Assignment> parts() {
    return division.parts();
  }

  /** Its parts, or itself if it has none. */
  public List<Assignment> eachPart() {
    return parts().isEmpty() ? List.of(this) : parts();
  }

  /** For a part, its name. */
  public String id() {
    return String.valueOf(folder().getFileName());
  }

  public String title() {
    return root.get("title").text(id());
  }

  public String topic() {
    return root.get("topic").text("Other");
  }

  /** Present if the grade comes from a course's own tests. */
  public Optional<AdoptedCourse> course() {
    return Optional.ofNullable(course);
  }

  public Shape shape() {
    return shape;
  }

  public Allowance allowance() {
    return allowance;
  }

  /** What the handout asks for and only a person can judge, as sentences. */
  public List<String> notChecked() {
    return eachPart().stream()
        .flatMap(part -> part.root.get("notChecked").texts().stream())
        .distinct()
        .toList();
  }

  public Rubric rubric() {
    return rubric;
  }

  public RepairRule repairRule() {
    return repairRule;
  }

  /** How findings speak of a driver's operations, where their own names would mean nothing. */
  public Map<String, String> wording() {
    Map<String, String> wording = new LinkedHashMap<>();
    root.get("operations")
        .entries()
        .forEach(
            (name, operation) -> {
              if (operation.get("shown").isSet()) {
                wording.put(name, operation.get("shown").text());
              }
            });
    return wording;
  }

  /**
   * The plan for one submission.
   *
   * @param absent the optional operations that it lacks
   * @param takesArguments whether its constructor takes the handout's arguments
   */
  public Plan plan(Set<String> absent, boolean takesArguments) {
    return new PlanReader(root, shape, absent).plan(takesArguments);
  }

  /** The instructor's own tests and scenarios, the visible ones first. */
  public List<Extra> extras(Set<String> absent) {
    if (course != null) {
      return course.asExtras();
    } else if (!parts().isEmpty()) {
      return parts().stream().flatMap(part -> part.extras(absent).stream()).toList();
    }
    CheckReader checks = new PlanReader(root, shape, absent).checkReader();
    List<Extra> extras =
        new ArrayList<>(checks.extras(root.get("extras"), false, folder().resolve("tests")));
    extras.addAll(checks.extras(hidden.get("extras"), true, folder().resolve("hidden")));
    return extras;
  }

  /** The points of the stages and of all extras, the hidden ones too. */
  public double maxScore() {
    return eachPart().stream().mapToDouble(part -> part.rubric.maxScore()).sum()
        + extras(Set.of()).stream().mapToDouble(Extra::points).sum();
  }

  public Path folder() {
    return folders.get(0);
  }

  /** The folder of the file that it is written in. */
  private Path top() {
    return Objects.requireNonNullElse(division.whole(), folder());
  }

  /** Its own folder, and then those of the assignments which it or its parts extend. */
  public List<Path> folders() {
    return Stream.concat(
            Stream.of(folder()), eachPart().stream().flatMap(part -> part.folders.stream().skip(1)))
        .distinct()
        .toList();
  }

  /** The files and folders that grading may read. Some need not exist. */
  public List<Path> files() {
    List<Path> files =
        new ArrayList<>(
            List.of(home.resolve("assignments").resolve("families"), reference(), supplied()));
    folders.forEach(
        folder ->
            Stream.of("assignment.yaml", "tests", "hidden", "lib", "resources")
                .map(folder::resolve)
                .forEach(files::add));
    course().ifPresent(adopted -> files.add(starter()));
    specification().ifPresent(files::add);
    driver().ifPresent(files::add);
    parts().forEach(part -> files.addAll(part.files()));
    return files;
  }

  /** Whether students can name it by its id. */
  public boolean isInCatalog() {
    return folder().startsWith(home.resolve("assignments"));
  }

  public Path handout() {
    return inherited("handout.md");
  }

  public Path starter() {
    return sharedOrInherited("starter");
  }

  /** The folder of the files that every submission is compiled with. It need not exist. */
  public Path supplied() {
    Setting shared = root.get("supplied");
    return shared.isSet()
        ? home.resolve("assignments").resolve("families").resolve(shared.text())
        : inherited("supplied");
  }

  /** That folder and, for a part, the one that all parts share. */
  public List<Path> suppliedFolders() {
    return division.whole() == null
        ? List.of(supplied())
        : List.of(supplied(), top().resolve("supplied"));
  }

  /**
   * The source file of the class that calls the submission, if the harness does not call it
   * directly.
   */
  public Optional<Path> driver() {
    return Optional.of(root.get("driver").get("file")).filter(Setting::isSet).map(Setting::sibling);
  }

  /** Why the stage makes no sense for this assignment, if it does not. */
  public Optional<String> skips(Stage stage) {
    if (!parts().isEmpty()) {
      return parts()
          .get(0)
          .skips(stage)
          .filter(why -> parts().stream().allMatch(part -> part.skips(stage).isPresent()));
    }
    return Optional.of(root.get("skip").get(stage.toString()))
        .filter(Setting::isSet)
        .map(Setting::text);
  }

  /** The folder of the model solution. A student's copy of an assignment has none. */
  public Path reference() {
    Path own = sharedOrInherited("reference");
    return Files.exists(own)
        ? own
        : folders.stream()
            .skip(division.whole() == null ? 0 : 1)
            .map(f -> home.resolve("reference").resolve(String.valueOf(f.getFileName())))
            .filter(Files::exists)
            .findFirst()
            .orElse(own);
  }

  /** One folder at the top may hold the classes of all parts. */
  private Path sharedOrInherited(String name) {
    return Files.exists(folder().resolve(name)) || !Files.exists(top().resolve(name))
        ? inherited(name)
        : top().resolve(name);
  }

  private Path inherited(String name) {
    return folders.stream()
        .map(folder -> folder.resolve(name))
        .filter(Files::exists)
        .findFirst()
        .orElse(folder().resolve(name));
  }

  /**
   * The source file of the sequential specification: the assignment's own, or one of Lockmark's by
   * its name.
   */
  public Optional<Path> specification() {
    Setting name = root.get("specification");
    if (!name.isSet()) {
      return Optional.empty();
    }
    return Optional.of(
        name.text().endsWith(".java")
            ? name.sibling()
            : home.resolve("reference").resolve("specifications").resolve(name.text() + ".java"));
  }
}
