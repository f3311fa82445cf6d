package lockmark.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The settings of an assignment whose grade comes from a course's own JUnit tests.
 *
 * @param tests the visible ones first
 * @param starterCompiles whether the tests compile against the starter, so that one which does not
 *     shows a fault of the assignment
 */
public record AdoptedCourse(
    Path folder, List<CourseTest> tests, boolean starterCompiles, double budgetFactor) {
  private static final String TESTS = "tests";
  private static final String STARTER_COMPILES = "starterCompiles";
  private static final Set<String> KEYS =
      Set.of(
          "formatVersion",
          "title",
          "topic",
          TESTS,
          STARTER_COMPILES,
          "budgetFactor",
          "points",
          "severity",
          "hints");

  static boolean isMeant(Setting own, Setting hidden) {
    return own.entries().containsKey(TESTS) || hidden.get(TESTS).isSet();
  }

  /** What such an assignment has in place of a family: one operation, which is to run a test. */
  static Setting family(Setting own) {
    Path file = own.file();
    var operation = new Setting(file, 1, "operations", Map.of());
    return new Setting(
        file,
        1,
        "",
        Map.of(
            "model", new Setting(file, 1, "model", "parallel"),
            "mayUse", new Setting(file, 1, "mayUse", "tasks"),
            "operations", new Setting(file, 1, "operations", Map.of("test", operation))));
  }

  static AdoptedCourse read(Path folder, Setting own, Setting hidden) {
    own.entries()
        .forEach(
            (key, setting) -> {
              if (!KEYS.contains(key)) {
                throw setting.mistake("this key has no meaning beside tests");
              }
            });
    if (hidden.get("extras").isSet()) {
      throw hidden.get("extras").mistake("this key has no meaning beside tests");
    }
    own.get("points")
        .entries()
        .forEach(
            (stage, setting) -> {
              if (!stage.equals("compile")) {
                throw setting.mistake("beside tests, only the compile stage can have points");
              }
            });
    List<CourseTest> tests = new ArrayList<>();
    add(tests, own.get(TESTS), false, folder.resolve(TESTS));
    add(tests, hidden.get(TESTS), true, folder.resolve("hidden"));
    if (tests.isEmpty()) {
      throw own.get(TESTS).mistake("expected at least one test");
    }
    Setting compiles = own.get(STARTER_COMPILES);
    return new AdoptedCourse(
        folder,
        List.copyOf(tests),
        !compiles.isSet() || compiles.flag(),
        own.get("budgetFactor").amount(1));
  }

  private static void add(List<CourseTest> tests, Setting setting, boolean hidden, Path sources) {
    setting
        .entries()
        .forEach(
            (name, entry) -> {
              if (!Files.isDirectory(sources)) {
                throw entry.mistake("the tests belong in the folder " + sources);
              } else if (tests.stream().anyMatch(test -> test.name().equals(name))) {
                throw entry.mistake("this test is visible too");
              } else if (!entry.get("points").isSet()) {
                throw entry.mistake("expected its points, as in {points: 1}");
              }
              Setting run = entry.get("run");
              tests.add(
                  new CourseTest(
                      name,
                      entry.get("points").amount(0),
                      hidden,
                      run.isSet() ? run.choice(CourseTest.Venue.class) : CourseTest.Venue.EXPLORE,
                      entry.get("seconds").integer(CourseTest.USUAL_SECONDS)));
            });
  }

  List<Extra> asExtras() {
    return tests.stream()
        .map(t -> new Extra(t.name(), t.points(), t.hidden(), sources(t.hidden()), t.name(), null))
        .toList();
  }

  /** Whether a test measures speed, so that a grading needs the cores to itself. */
  public boolean measuresSpeed() {
    return tests.stream().anyMatch(test -> test.run() == CourseTest.Venue.TIMED);
  }

  /** The folder of the visible tests and of all helpers, or that of the hidden tests. */
  public Path sources(boolean hidden) {
    return folder.resolve(hidden ? "hidden" : TESTS);
  }

  public Path libraries() {
    return folder.resolve("lib");
  }

  public Path resources() {
    return folder.resolve("resources");
  }
}
