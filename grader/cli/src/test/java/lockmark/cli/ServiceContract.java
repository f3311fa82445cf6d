package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lockmark.intake.Upload;
import lockmark.report.Verdict;
import lockmark.service.Service;
import lockmark.service.client.Client;
import lockmark.service.store.Database;
import lockmark.service.store.Submissions;
import lockmark.service.web.WebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the service does on any database. */
@Timeout(300)
abstract class ServiceContract {
  static final Path RIGHT = Run.HOME.resolve("reference/peterson-lock/Peterson.java");
  static final Path WRONG = Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java");
  private static final String API = "/api/assignments/peterson-lock";

  @TempDir Path data;
  URI address;
  Client instructor;
  private String url;
  private Service service;

  abstract String newDatabase() throws IOException;

  @BeforeEach
  void start() throws Exception {
    url = newDatabase();
    service = new Service(url);
    address =
        URI.create(
            "http://127.0.0.1:"
                + service.serve(
                    new WebServer.Settings("127.0.0.1", 0, 1, 3),
                    data.resolve("instructor-token")));
    instructor = new Client(address, instructorToken());
    post("/api/assignments?id=peterson-lock", null);
  }

  @AfterEach
  void stop() throws IOException {
    service.close();
  }

  void startRunner() {
    service.startRunner(1);
  }

  String instructorToken() throws IOException {
    return Files.readString(data.resolve("instructor-token")).strip();
  }

  static Upload file(Path path) throws IOException {
    return new Upload("Peterson.java", Files.readAllBytes(path));
  }

  private JsonNode post(String path, Upload file) throws Exception {
    HttpResponse<String> response = instructor.send(instructor.post(path, file));
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return new ObjectMapper().readTree(response.body());
  }

  private String token(String student) throws Exception {
    return post("/api/tokens?student=" + student, null).path("token").asText();
  }

  private static String read(Client client, String path) throws Exception {
    return client.send(client.get(path)).body();
  }

  @Test
  void submitGradesAndExitsAsCheckDoes() throws Exception {
    startRunner();
    Path token = Files.writeString(data.resolve("token"), token("ada"));
    Run run =
        Run.of(
            "submit",
            "peterson-lock",
            WRONG,
            "--quick",
            "--server",
            address,
            "--token-file",
            token);
    assertThat(run.out()).as(run.err()).contains("error[mutual-exclusion]", "victim == me");
    assertThat(run.status()).isEqualTo(1);
    assertThat(
            Run.of("submit", "tas-lock", WRONG, "--server", address, "--token-file", token).err())
        .contains("there is no assignment tas-lock");
    assertThat(read(instructor, "/metrics"))
        .contains("lockmark_submissions{status=\"done\"} 1", "lockmark_runners 1");
  }

  @Test
  void policiesApplyAtOnceToWorkAlreadyGraded() throws Exception {
    startRunner();
    post("/api/roster", new Upload("roster.csv", "Name\nada\nbo\n".getBytes(UTF_8)));
    instructor.await(instructor.submit("peterson-lock", "ada", true, file(RIGHT)));
    String last = instructor.submit("peterson-lock", "ada", true, file(WRONG));
    instructor.await(last);
    assertThat(read(instructor, API + "/gradebook")).contains("ada,fail,15", "bo,missing,0");
    post(
        "/api/assignments?id=peterson-lock&attempt=best&penaltyPerDay=10&deadline="
            + Instant.now().minus(Duration.ofHours(60)),
        null);
    assertThat(read(instructor, API + "/gradebook")).contains("ada,pass,70");
    post("/api/assignments?id=peterson-lock&penaltyCap=25", null);
    assertThat(read(instructor, API + "/gradebook")).contains("ada,pass,75");
    post(API + "/extensions?student=ada&deadline=" + Instant.now(), null);
    post(API + "/overrides?student=bo&score=50&comment=ill", null);
    assertThat(post(API + "/regrade", null).path("queued").asInt()).isEqualTo(2);
    instructor.await(last);
    assertThat(read(instructor, API + "/gradebook")).contains("ada,pass,100", "bo,missing,50");
  }

  @Test
  void anOwnAssignmentsHiddenPartStaysHidden() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("hw/assignment.yaml"));
      zip.write("extends: peterson-lock".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("hw/hidden/hidden.yaml"));
      zip.write(
          "extras: {secret: {points: 7, scenarios: [{threads: [lock unlock, lock unlock]}]}}"
              .getBytes(UTF_8));
    }
    post("/api/assignments?id=hw1", new Upload("hw.zip", bytes.toByteArray()));
    startRunner();
    var ada = new Client(address, token("ada"));
    String id = ada.submit("hw1", null, true, file(RIGHT));
    assertThat(ada.await(id).maxScore()).isEqualTo(100);
    assertThat(instructor.await(id).score()).isEqualTo(107);
    for (String path :
        List.of(
            "/api/submissions/" + id,
            "/submissions/" + id,
            "/assignments/hw1",
            "/api/assignments/hw1/submissions")) {
      assertThat(read(ada, path)).contains("100").doesNotContain("secret", ">107<", "107.0");
    }
  }

  @Test
  void retriesAreSafeAndLimitsAnswerInJson() throws Exception {
    var ada = new Client(address, token("ada"));
    HttpRequest.Builder once =
        ada.post(API + "/submissions", file(RIGHT)).header("Idempotency-Key", "k");
    assertThat(ada.send(once).body()).contains("\"id\"").isEqualTo(ada.send(once).body());
    assertThat(ada.send(ada.post(API + "/submissions?student=bo", file(RIGHT))).statusCode())
        .isEqualTo(403);
    assertThat(ada.send(ada.post(API + "/submissions", null)).body())
        .contains("\"error\"", "'file' is needed");
    assertThat(
            ada.send(ada.post(API + "/submissions", new Upload("big.zip", new byte[1 << 20])))
                .statusCode())
        .isEqualTo(413);
    List<Integer> statuses = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      statuses.add(ada.send(ada.post(API + "/submissions", file(RIGHT))).statusCode());
    }
    assertThat(statuses).containsExactly(202, 202, 429);
    assertThat(read(ada, "/nowhere")).contains("\"error\"");
  }

  @Test
  void aSubmissionThatKeepsKillingRunnersEndsWithoutAGrade() throws Exception {
    String id = instructor.submit("peterson-lock", "ada", true, file(RIGHT));
    try (var database = new Database(url)) {
      IntStream.range(0, 4).forEach(death -> new Submissions(database).begin(id, 0));
    }
    startRunner();
    assertThat(instructor.await(id).verdict()).isEqualTo(Verdict.ERROR);
    assertThat(read(instructor, API + "/gradebook")).contains("ada,error,,");
  }

  @Test
  void noRouteGivesAnythingToTheWrongToken() throws Exception {
    String id = new Client(address, token("ada")).submit("peterson-lock", null, true, file(RIGHT));
    String revoked = token("cy");
    post("/api/tokens/revoke?student=cy", null);
    String other = token("bo");
    List<String> open = new ArrayList<>();
    for (var path :
        new ObjectMapper().readTree(read(instructor, "/openapi.json")).path("paths").properties()) {
      for (var method : path.getValue().properties()) {
        String access = method.getValue().path("x-access").asText();
        boolean adas = path.getKey().contains("submissions/{id}");
        URI uri = address.resolve(path.getKey().replace("{id}", adas ? id : "peterson-lock"));
        HttpRequest.Builder request =
            HttpRequest.newBuilder(uri)
                .method(
                    method.getKey().toUpperCase(Locale.ROOT), HttpRequest.BodyPublishers.noBody());
        if (access.equals("anyone")) {
          open.add(path.getKey());
          continue;
        }
        assertThat(instructor.send(request).statusCode()).as("%s", uri).isEqualTo(401);
        assertThat(
                instructor
                    .send(request.copy().header("Authorization", "Bearer " + revoked))
                    .statusCode())
            .as("%s", uri)
            .isEqualTo(401);
        HttpResponse<String> toOther =
            instructor.send(request.copy().header("Authorization", "Bearer " + other));
        assertThat(toOther.body())
            .as("%s", uri)
            .doesNotContain(id)
            .doesNotContainPattern("\\bada\\b");
        if (adas || access.equals("instructor")) {
          assertThat(toOther.statusCode()).as("%s", uri).isEqualTo(adas ? 404 : 403);
        }
        if (method.getKey().equals("post")) {
          assertThat(
                  instructor
                      .send(request.copy().header("Cookie", "lockmark=" + instructorToken()))
                      .statusCode())
              .as("forged form %s", uri)
              .isEqualTo(403);
        }
      }
    }
    assertThat(open).containsExactlyInAnyOrder("/healthz", "/openapi.json", "/signin", "/signin");
  }
}
