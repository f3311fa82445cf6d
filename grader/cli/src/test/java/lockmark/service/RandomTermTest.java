package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lockmark.service.backup.Backup;
import lockmark.service.backup.Restore;
import lockmark.service.store.Dialect;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays random terms through the routes, and after each step compares the gradebooks with {@link
 * GradebookModel}. The property {@code lockmark.terms} says how many terms to play.
 */
class RandomTermTest extends ServiceFixture {
  private static final int STEPS = 200;
  private static final int PEOPLE = 7;

  private interface Step {
    void run(String assignment, GradebookModel model) throws Exception;
  }

  private final Map<String, GradebookModel> models =
      new TreeMap<>(Map.of(LOCK, new GradebookModel(), "tas-lock", new GradebookModel()));

  /** The students, by the names that the model knows them by, and the keys that they were given. */
  private final Map<String, String> keys = new LinkedHashMap<>();

  private final Map<String, String> tokens = new HashMap<>();
  private final Map<String, Integer> archives = new HashMap<>();
  private final Set<String> dropped = new HashSet<>();
  private final List<JsonNode> history = new ArrayList<>();
  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("lockmark.terms", 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theServiceAndTheModelAgree(int seed) throws Exception {
    random = new Random(2L * seed + (dialect == Dialect.SQLITE ? 0 : 1));
    clock.set("2027-03-10T12:00Z");
    instructor.post("/api/assignments", "id", "tas-lock").ok();
    List<Step> steps = new ArrayList<>();
    steps.addAll(Collections.nCopies(12, this::handIn));
    steps.addAll(Collections.nCopies(7, this::gradeSome));
    steps.addAll(Collections.nCopies(3, this::changePolicy));
    steps.addAll(Collections.nCopies(3, this::extend));
    steps.addAll(Collections.nCopies(3, this::override));
    steps.addAll(Collections.nCopies(2, (assignment, model) -> importRoster()));
    steps.addAll(List.of(this::republish, this::regrade, this::slip));
    steps.add((assignment, model) -> dropOrRestore());
    steps.add((assignment, model) -> addOrMergeDuplicate());
    steps.add((assignment, model) -> changeZone());
    steps.add((assignment, model) -> restartOrRestore());
    importRoster();
    for (int step = 0; step < STEPS; step++) {
      clock.advance(Duration.ofMinutes(1 + random.nextInt(8 * 60)));
      String assignment = pick(List.copyOf(models.keySet()));
      pick(steps).run(assignment, models.get(assignment));
      compare("seed " + seed + ", step " + step);
    }
    StandInRunner.drain(course());
    for (GradebookModel model : models.values()) {
      for (GradebookModel.HandIn handIn : model.handIns) {
        while (handIn.waiting) {
          model.grade(handIn);
        }
      }
    }
    compare("seed " + seed + ", at the end");
    compareHistory();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String anyone() {
    return pick(List.copyOf(keys.keySet()));
  }

  private Instant aroundNow() {
    return clock.instant().plus(Duration.ofHours(random.nextInt(240) - 160));
  }

  private static String api(String assignment) {
    return "/api/assignments/" + assignment;
  }

  /**
   * Addresses share their local parts, change their case, and for those with an id their domain.
   */
  private void importRoster() {
    List<Integer> listed = new ArrayList<>(IntStream.range(0, PEOPLE).boxed().toList());
    Collections.shuffle(listed, random);
    var csv = new StringBuilder("Name,ID,Email\n");
    for (int n : listed.subList(0, 1 + random.nextInt(PEOPLE))) {
      boolean hasId = n % 2 == 0;
      String address =
          "ann" + n % 3 + "@d" + n + (hasId ? "-" + random.nextInt(3) : "") + ".example";
      csv.append(
          "Ann "
              + (char) ('K' + n)
              + ","
              + (hasId ? 100 + n : "")
              + ","
              + (random.nextBoolean() ? address : address.toUpperCase(Locale.ROOT))
              + "\n");
    }
    if (random.nextInt(4) == 0 && !keys.isEmpty()) {
      importRoster(csv.toString(), "preview", true, "dropUnlisted", true).ok();
      return;
    }
    for (JsonNode row : importRoster(csv.toString()).ok()) {
      String name = row.path("name").asText();
      assertThat(row.path("change").asText().equals("added")).isEqualTo(!keys.containsKey(name));
      keys.putIfAbsent(name, row.path("key").asText());
    }
  }

  private void handIn(String assignment, GradebookModel model) {
    String name = anyone();
    String outcome =
        pick(
            List.of(
                "100",
                "100",
                "85",
                "60",
                "33",
                "0",
                "nothing",
                "nothing",
                "error",
                "fragile 25",
                "fragile 90"));
    boolean quick = random.nextBoolean();
    String path = api(assignment) + "/submissions";
    if (dropped.contains(name)) {
      instructor.upload(path, StandInRunner.worth(outcome), "student", keys.get(name)).refused(403);
      return;
    }
    var caller =
        new Api(address, tokens.computeIfAbsent(name, unused -> student(keys.get(name)).token));
    JsonNode answer = caller.upload(path, StandInRunner.worth(outcome), "quick", quick).ok();
    if (random.nextInt(5) == 0) {
      assertThat(caller.upload(path, StandInRunner.worth(outcome), "quick", quick).ok())
          .isEqualTo(answer);
    }
    model.handIns.add(
        new GradebookModel.HandIn(
            answer.path("id").asText(), name, clock.instant(), outcome, quick));
  }

  private void gradeSome(String assignment, GradebookModel model) {
    for (GradebookModel.HandIn handIn : model.handIns) {
      if (handIn.waiting && random.nextInt(5) > 0) {
        StandInRunner.gradeOnce(course(), handIn.id);
        model.grade(handIn);
      }
    }
  }

  private void changePolicy(String assignment, GradebookModel model) {
    model.deadline = random.nextInt(8) == 0 ? null : aroundNow();
    model.penaltyPerDay = pick(List.of(0, 5, 10, 25));
    model.penaltyCap = pick(List.of(30, 100));
    model.best = random.nextBoolean();
    if (random.nextInt(6) == 0) {
      model.quickCounts = !model.quickCounts;
      model.regrade();
    }
    instructor
        .post(
            "/api/assignments",
            "id",
            assignment,
            "deadline",
            model.deadline == null ? "none" : model.deadline,
            "penaltyPerDay",
            model.penaltyPerDay,
            "penaltyCap",
            model.penaltyCap,
            "attempt",
            model.best ? "best" : "last",
            "stages",
            model.quickCounts ? "quick" : "all")
        .ok();
  }

  private void extend(String assignment, GradebookModel model) {
    String name = anyone();
    Instant deadline = random.nextInt(4) == 0 ? null : aroundNow();
    instructor
        .post(
            api(assignment) + "/extensions",
            "student",
            keys.get(name),
            "deadline",
            deadline == null ? "" : deadline)
        .ok();
    model.extensions.compute(name, (unused, old) -> deadline);
  }

  private void override(String assignment, GradebookModel model) {
    String name = anyone();
    String path = api(assignment) + "/overrides";
    String comment = "note " + random.nextInt(100);
    int what = random.nextInt(5);
    if (what == 0) {
      double score = random.nextInt(120);
      instructor.post(path, "student", keys.get(name), "score", score, "comment", comment).ok();
      model.overrides.put(name, score);
      model.comments.put(name, comment);
    } else if (what < 3) {
      assertThat(instructor.post(path, "student", keys.get(name), "comment", comment).status())
          .isEqualTo(model.overrides.containsKey(name) ? 200 : 400);
      model.comments.replace(name, comment);
    } else {
      instructor.post(path, "student", keys.get(name)).ok();
      model.overrides.remove(name);
      model.comments.remove(name);
    }
  }

  private void slip(String assignment, GradebookModel model) {
    instructor
        .post(
            api(assignment) + pick(List.of("/extensions", "/overrides")),
            "student",
            keys.get(anyone()),
            "due",
            model.maxScore)
        .refused(400);
  }

  private void republish(String assignment, GradebookModel model) throws IOException {
    model.maxScore = pick(List.of(50, 100, 120));
    instructor.upload("/api/assignments", assignmentWorth(model.maxScore), "id", assignment).ok();
    if (!Integer.valueOf(model.maxScore).equals(archives.put(assignment, model.maxScore))) {
      model.regrade();
    }
  }

  private void regrade(String assignment, GradebookModel model) {
    assertThat(instructor.post(api(assignment) + "/regrade").ok().path("queued").asInt())
        .isEqualTo(model.handIns.size());
    model.regrade();
  }

  private void dropOrRestore() {
    String name = dropped.size() > 1 ? pick(dropped.stream().sorted().toList()) : anyone();
    boolean drop = !dropped.remove(name) && dropped.add(name);
    instructor.post("/api/students/" + (drop ? "drop" : "restore"), "student", keys.get(name)).ok();
  }

  private void addOrMergeDuplicate() {
    String from =
        keys.keySet().stream().filter(name -> name.startsWith("twin")).findFirst().orElse(null);
    if (from == null) {
      String name = "twin" + clock.millis();
      tokens.put(name, student(name).token);
      keys.put(name, name);
      return;
    }
    String into = anyone();
    Api.Answer answer =
        instructor.post("/api/students/merge", "student", from, "into", keys.get(into));
    if (into.equals(from)
        || (dropped.contains(into) && !dropped.contains(from))
        || !models.values().stream().allMatch(model -> model.canMerge(from, into))) {
      answer.refused(409);
      return;
    }
    answer.ok();
    models.values().forEach(model -> model.merge(from, into));
    keys.remove(from);
    dropped.remove(from);
    tokens.put(into, tokens.remove(from));
  }

  private void changeZone() {
    String zone = pick(List.of("Europe/Berlin", "America/New_York", "Australia/Lord_Howe"));
    instructor.post("/api/course", "timeZone", zone).ok();
    models.values().forEach(model -> model.zone = ZoneId.of(zone));
  }

  private void restartOrRestore() throws Exception {
    compareHistory();
    stop();
    if (random.nextBoolean()) {
      Path file = data.resolve("backup.db");
      Backup.write(url, file);
      Restore.run(file, url, data);
    }
    start();
  }

  private void compare(String when) {
    models.forEach(
        (assignment, model) -> {
          Map<String, GradebookModel.Row> expected = new TreeMap<>();
          keys.forEach(
              (name, key) -> {
                if (!dropped.contains(name)) {
                  expected.put(key + " " + name, model.row(name));
                }
              });
          Map<String, GradebookModel.Row> actual = new TreeMap<>();
          for (JsonNode row :
              instructor.get(api(assignment) + "/gradebook", "format", "json").ok()) {
            actual.put(
                row.path("student").asText() + " " + row.path("name").asText(),
                new GradebookModel.Row(
                    row.has("score") ? row.path("score").asDouble() : null,
                    row.path("maxScore").asDouble(),
                    row.path("submission").asText(null),
                    row.path("daysLate").asLong(),
                    row.path("comment").asText(),
                    row.has("score") && row.path("state").asText().matches("final|pending")));
          }
          assertThat(actual)
              .as("%s of %s", when, assignment)
              .containsExactlyInAnyOrderEntriesOf(expected);
        });
  }

  /** What was in the history is still there, and each grade's changes lead to what it is now. */
  private void compareHistory() {
    List<JsonNode> now = instructor.get("/api/history").ok().valueStream().toList();
    for (int i = 0; i < history.size(); i++) {
      for (String field : List.of("number", "who", "what", "student", "before", "after")) {
        assertThat(now.get(i).path(field)).isEqualTo(history.get(i).path(field));
      }
    }
    history.clear();
    history.addAll(now);
    Map<String, String> scores = new HashMap<>();
    for (JsonNode entry : now) {
      if (entry.path("what").asText().equals("grade")) {
        String old =
            scores.put(
                entry.path("assignment").asText() + entry.path("student").asText(),
                entry.path("after").path("score").asText());
        assertThat(entry.path("before").path("score").asText())
            .as("%s", entry)
            .isEqualTo(String.valueOf(old));
      }
    }
    models.forEach(
        (assignment, model) ->
            keys.forEach(
                (name, key) -> {
                  if (model.handIns.stream().allMatch(handIn -> handIn.reported)) {
                    GradebookModel.Row row = model.row(name);
                    boolean missing =
                        row.submission() == null && !model.overrides.containsKey(name);
                    assertThat(scores.getOrDefault(assignment + key, "null"))
                        .isEqualTo(missing ? "null" : String.valueOf(row.score()));
                  }
                }));
  }
}
