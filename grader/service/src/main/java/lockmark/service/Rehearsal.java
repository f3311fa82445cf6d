package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import lockmark.launcher.Isolation;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.service.course.Course;
import lockmark.service.course.Enrolment;
import lockmark.service.course.Publishing;
import lockmark.service.course.Results;
import lockmark.service.course.Uploads;
import lockmark.service.store.Attempt;
import lockmark.service.store.Database;
import lockmark.service.store.Member;
import lockmark.service.web.WebServer;

/**
 * Takes uploads and shows pages on a scratch server, so that the real one's first visitors do not
 * wait while the JVM loads and compiles that code. It never touches the real database.
 */
public final class Rehearsal {
  private static final int CLIENTS = 20;

  /** The JVM compiles a method after a few hundred calls. */
  private static final int STUDENTS = 300;

  private static final int TIMEOUT_MILLIS = 60_000;

  private static final String FORM =
      "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"A.java\"\r\n\r\nclass A {}\r\n--b--\r\n";

  private final Course course;
  private final URI server;
  private final String assignment = Catalog.installed().ids().get(0);
  private final Member owner;
  private final String instructor;
  private final String student;

  private Rehearsal(Course course, int port, String instructor) {
    this.course = course;
    this.instructor = instructor;
    server = URI.create("http://127.0.0.1:" + port);
    owner = course.members().current(Member.OWNER);
    new Publishing(course, owner).publish(assignment, null, policy -> policy);
    student = new Enrolment(course, owner).issueToken("student").token();
  }

  /** Takes a few seconds, and leaves nothing behind. */
  public static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("lockmark-warm-up");
    Path token = folder.resolve("token");
    var limits = new Uploads.Limits(1, STUDENTS, 1, 0);
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (var service = new Service(Database.sqliteUrl(folder.resolve("db")), Clock.systemUTC())) {
      int port = service.serve(new WebServer.Settings("127.0.0.1", 0, limits), token);
      new Rehearsal(service.courses().first(), port, Files.readString(token).strip()).play(clients);
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      clients.shutdownNow();
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private void play(ExecutorService clients)
      throws IOException, InterruptedException, ExecutionException {
    List<Callable<Integer>> requests = new ArrayList<>();
    requests.add(() -> get("/catalog", instructor));
    for (int i = 0; i < STUDENTS; i++) {
      String query = "?student=s" + i;
      requests.add(() -> upload(query, instructor));
      requests.add(() -> upload("", student));
    }
    for (Future<Integer> answer : clients.invokeAll(requests)) {
      answer.get();
    }
    List<Attempt> attempts =
        course.submissions().of(assignment, new Enrolment(course, owner).find("student"));
    Attempt last = attempts.get(attempts.size() - 1);
    Results.store(course, last, failure(), false);
    for (String path : List.of("/", "/assignments/" + assignment, "/submissions/" + last.id())) {
      get(path, student);
      get(path, instructor);
    }
    for (String path : List.of("/gradebook", "/history", "/api/submissions/" + last.id())) {
      get(path, instructor);
    }
  }

  private Report failure() {
    return Report.of(
        assignment,
        Isolation.PROCESS,
        null,
        Arrays.stream(Stage.values())
            .map(stage -> new Report.StageReport(stage, Status.FAILED, 0, null, 0, 1, null))
            .toList(),
        List.of(Finding.of(Kind.WRONG_RESULT, Stage.EXPLORE, "made up")),
        null,
        null);
  }

  private int get(String path, String token) throws IOException {
    return answerSize(open(path, token));
  }

  private int upload(String query, String token) throws IOException {
    HttpURLConnection request =
        open("/api/assignments/" + assignment + "/submissions" + query, token);
    request.setRequestProperty("Content-Type", "multipart/form-data; boundary=b");
    request.setRequestProperty("Idempotency-Key", UUID.randomUUID().toString());
    request.setDoOutput(true);
    try (OutputStream body = request.getOutputStream()) {
      body.write(FORM.getBytes(UTF_8));
    }
    return answerSize(request);
  }

  private HttpURLConnection open(String path, String token) throws IOException {
    var request = (HttpURLConnection) server.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    request.setRequestProperty("Authorization", "Bearer " + token);
    request.setReadTimeout(TIMEOUT_MILLIS);
    return request;
  }

  /** Throws unless the answer is a success. */
  private static int answerSize(HttpURLConnection request) throws IOException {
    try (InputStream answer = request.getInputStream()) {
      return answer.readAllBytes().length;
    }
  }
}
