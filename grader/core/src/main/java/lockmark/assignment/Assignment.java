package lockmark.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lockmark.protocol.plan.Plan;
import lockmark.shape.Allowance;
import lockmark.shape.Shape;

/** An assignment folder, read and checked. */
public final class Assignment {
  static final List<String> KEYS =
      List.of(
          "formatVersion",
          "title",
          "topic",
          "family",
          "model",
          "specification",
          "constructor",
          "operations",
          "threads",
          "mayUse",
          "allow",
          "forbid",
          "demands",
          "checks",
          "examples",
          "sequences",
          "stress",
          "workload",
          "points",
          "caps",
          "severity",
          "hints");

  private final String id;
  private final Path folder;
  private final Path home;
  private final Setting root;
  private final Shape shape;
  private final Allowance allowance;
  private final Rubric rubric;

  Assignment(String id, Path folder, Path home, Setting root) {
    this.id = id;
    this.folder = folder;
    this.home = home;
    this.root = root;
    shape = ShapeReader.shape(id, root);
    allowance = ShapeReader.allowance(root);
    rubric = Rubric.read(root);
    // Read now, so that a mistake shows before any submission is looked at.
    Plan unused = plan(Set.of(), true);
  }

  public String id() {
    return id;
  }

  public String title() {
    return root.get("title").text(id);
  }

  public String topic() {
    return root.get("topic").text("Other");
  }

  public Shape shape() {
    return shape;
  }

  public Allowance allowance() {
    return allowance;
  }

  public Rubric rubric() {
    return rubric;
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

  public Path folder() {
    return folder;
  }

  public Path handout() {
    return folder.resolve("handout.md");
  }

  public Path starter() {
    return folder.resolve("starter");
  }

  /** The folder of the model solution. */
  public Path reference() {
    Path own = folder.resolve("reference");
    return Files.isDirectory(own) ? own : home.resolve("reference").resolve(id);
  }

  /** The source file of the sequential specification, if the model needs one. */
  public Optional<Path> specification() {
    Setting name = root.get("specification");
    return name.isSet()
        ? Optional.of(
            home.resolve("reference").resolve("specifications").resolve(name.text() + ".java"))
        : Optional.empty();
  }
}
