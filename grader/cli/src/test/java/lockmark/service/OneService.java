package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.intake.Upload;
import lockmark.service.course.Course;
import lockmark.service.course.Uploads;
import lockmark.service.store.Dialect;
import lockmark.service.web.WebServer;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;

/** Runs each test of a subclass against a new service without a runner, on SQLite. */
@Timeout(300)
public abstract class OneService {
  public static final Path HOME = Path.of(System.getProperty("lockmark.home"));
  public static final Path RIGHT = HOME.resolve("reference/peterson-lock/Peterson.java");
  public static final Path WRONG =
      HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java");
  protected static final String LOCK = "peterson-lock";
  protected static final String API = "/api/assignments/" + LOCK;

  @RegisterExtension protected final Databases databases = new Databases();
  @Parameter protected Dialect dialect = Dialect.SQLITE;
  @TempDir protected Path data;
  protected final TestClock clock = new TestClock();
  protected Uploads.Limits limits = new Uploads.Limits(1, 20, 0, 0);
  protected String url;
  protected Service service;
  protected URI address;
  protected Api instructor;

  @BeforeEach
  protected void setUp() throws Exception {
    url = databases.empty(dialect, data);
    start();
    publish();
  }

  protected void start() throws IOException {
    service = new Service(url, clock);
    Path token = data.resolve("instructor-token");
    int port = service.serve(new WebServer.Settings("127.0.0.1", 0, limits), token);
    address = URI.create("http://127.0.0.1:" + port);
    instructor = new Api(address, Files.readString(token).strip());
  }

  @AfterEach
  protected void stop() throws IOException {
    if (service != null) {
      service.close();
      service = null;
    }
  }

  protected void restart() throws IOException {
    stop();
    start();
  }

  protected Course course() {
    return service.courses().first();
  }

  /** Goes behind the service's back. */
  protected void sql(String statement) {
    Jdbi.create(url).useHandle(handle -> handle.execute(statement));
  }

  /** Makes the database refuse each new row of the table for which the condition holds. */
  protected void failInserts(String table, String condition, String sqlState) {
    if (dialect == Dialect.SQLITE) {
      sql(
          "CREATE TRIGGER failing BEFORE INSERT ON "
              + table
              + " WHEN "
              + condition
              + " BEGIN SELECT RAISE(ABORT, 'no'); END");
    } else {
      sql(
          "CREATE OR REPLACE FUNCTION failing() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE EXCEPTION USING ERRCODE = '"
              + sqlState
              + "'; END $$");
      sql(
          "CREATE TRIGGER failing BEFORE INSERT ON "
              + table
              + " FOR EACH ROW WHEN ("
              + condition
              + ") EXECUTE FUNCTION failing()");
    }
  }

  /** Publishes Peterson's lock, or changes its policy. */
  protected JsonNode publish(Object... fields) {
    Object[] all = new Object[fields.length + 2];
    all[0] = "id";
    all[1] = LOCK;
    System.arraycopy(fields, 0, all, 2, fields.length);
    return instructor.post("/api/assignments", all).ok();
  }

  protected Api.Answer importRoster(String csv, Object... fields) {
    return instructor.upload("/api/roster", new Upload("roster.csv", csv.getBytes(UTF_8)), fields);
  }

  protected Api student(String name) {
    return new Api(
        address, instructor.post("/api/tokens", "student", name).ok().path("token").asText());
  }

  /** Hands Peterson's lock in, a minute after the last thing, and has it graded as it says. */
  protected String handIn(String student, Object outcome) {
    clock.advance(Duration.ofMinutes(1));
    String id =
        instructor
            .upload(API + "/submissions", StandInRunner.worth(outcome), "student", student)
            .ok()
            .path("id")
            .asText();
    StandInRunner.drain(course());
    return id;
  }

  protected Api staff(String name, String role) {
    return new Api(
        address,
        instructor.post("/api/staff", "name", name, "role", role).ok().path("token").asText());
  }

  /** Waits for what another thread brings about. The test's own time limit ends the wait. */
  protected static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(20);
    }
  }

  protected String gradebook() {
    return instructor.read(API + "/gradebook");
  }

  /** The student's row of the gradebook in JSON. */
  protected JsonNode grade(String student) {
    return instructor
        .get(API + "/gradebook", "format", "json")
        .ok()
        .valueStream()
        .filter(row -> row.path("student").asText().equals(student))
        .findFirst()
        .orElseThrow();
  }

  protected double score(String student) {
    return grade(student).required("score").asDouble();
  }

  protected List<JsonNode> history(String what) {
    return instructor
        .get("/api/history")
        .ok()
        .valueStream()
        .filter(entry -> entry.path("what").asText().equals(what))
        .toList();
  }

  public static Upload file(Path path) throws IOException {
    return new Upload("Peterson.java", Files.readAllBytes(path));
  }

  /** Takes name, text, name, text. The same files give the same bytes. */
  protected static Upload zip(String... files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < files.length; i += 2) {
        var entry = new ZipEntry(files[i]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(files[i + 1].getBytes(UTF_8));
      }
    }
    return new Upload("assignment.zip", bytes.toByteArray());
  }

  /** Peterson's lock, and a hidden scenario called "secret" that is worth 20 points. */
  protected static Upload assignmentWithHiddenTest() throws IOException {
    return zip(
        "assignment.yaml",
        "extends: peterson-lock\nnotChecked: A comment says why <em>victim</em> is written last.",
        "hidden/hidden.yaml",
        "extras: {secret: {points: 20, scenarios: [{threads: [lock unlock, lock unlock]}]}}");
  }

  /** Peterson's lock with that many points in all. */
  protected static Upload assignmentWorth(int points) throws IOException {
    return zip(
        "assignment.yaml", "extends: peterson-lock\npoints: {explore: " + (points - 30) + "}\n");
  }
}
