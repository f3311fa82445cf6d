package lockmark.service.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;
import lockmark.intake.Upload;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.jspecify.annotations.Nullable;

/** Hands work in and waits for its report, riding out a restart of the service. */
public final class Client {
  private static final int TRIES = 60;
  private static final int STORAGE_FULL = 507;
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration POLL = Duration.ofMillis(300);

  /** The service said no, and would again. */
  public static final class Refused extends IOException {
    private static final long serialVersionUID = 1L;

    Refused(String cause) {
      super(cause);
    }
  }

  /** A report, which is not final if it is a quick one and other stages count too. */
  public record Answer(Report report, boolean isFinal) {}

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ObjectMapper json = new ObjectMapper();
  private final URI server;
  private final String api;
  private final String token;

  public Client(URI server, String token) {
    this(server, null, token);
  }

  /**
   * @param course null for the server's first
   */
  public Client(URI server, @Nullable String course, String token) {
    api = course == null ? "/api" : "/api/courses/" + URLEncoder.encode(course, UTF_8);
    this.server = server;
    this.token = token;
  }

  /** Gives the submission's id. */
  public String submit(String assignment, @Nullable String student, boolean quick, Upload file)
      throws IOException, InterruptedException {
    String path =
        api
            + "/assignments/"
            + URLEncoder.encode(assignment, UTF_8)
            + "/submissions?quick="
            + quick
            + (student == null ? "" : "&student=" + URLEncoder.encode(student, UTF_8));
    return persist(post(path, file).header("Idempotency-Key", UUID.randomUUID().toString()))
        .path("id")
        .asText();
  }

  /** The first report that is there. */
  public Report await(String id) throws IOException, InterruptedException {
    return awaitAnswer(id, false).report();
  }

  /** Waits for a report, and if asked to for the final one. */
  public Answer awaitAnswer(String id, boolean mustBeFinal)
      throws IOException, InterruptedException {
    while (true) {
      JsonNode status = persist(get(api + "/submissions/" + id));
      boolean isFinal = status.path("final").asBoolean(true);
      if (status.path("report").isObject() && (isFinal || !mustBeFinal)) {
        return new Answer(ReportJson.read(json.writeValueAsBytes(status.path("report"))), isFinal);
      }
      Thread.sleep(POLL.toMillis());
    }
  }

  public HttpRequest.Builder get(String path) {
    return HttpRequest.newBuilder(URI.create(server.toString().replaceFirst("/$", "") + path))
        .timeout(Duration.ofMinutes(1))
        .header("Authorization", "Bearer " + token);
  }

  public HttpRequest.Builder post(String path, @Nullable Upload file) {
    if (file == null) {
      return get(path).POST(HttpRequest.BodyPublishers.noBody());
    }
    String boundary = UUID.randomUUID().toString();
    var body = new ByteArrayOutputStream();
    body.writeBytes(
        ("--"
                + boundary
                + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\""
                + URLEncoder.encode(file.path(), UTF_8)
                + "\"\r\n\r\n")
            .getBytes(UTF_8));
    body.writeBytes(file.bytes());
    body.writeBytes(("\r\n--" + boundary + "--\r\n").getBytes(UTF_8));
    return get(path)
        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
  }

  /** Sends a request once. */
  public HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private JsonNode persist(HttpRequest.Builder request) throws IOException, InterruptedException {
    String problem = "";
    for (int tries = 0; tries < TRIES; tries++) {
      HttpResponse<String> response = null;
      try {
        response = send(request);
        problem = "status " + response.statusCode();
      } catch (IOException e) {
        problem = e.toString();
      }
      if (response != null && response.statusCode() / 100 == 2) {
        return json.readTree(response.body());
      } else if (response != null
          && (response.statusCode() < 500 || response.statusCode() == STORAGE_FULL)) {
        throw new Refused(
            response.body().startsWith("{")
                ? json.readTree(response.body()).path("error").asText()
                : problem);
      }
      Thread.sleep(PAUSE.toMillis());
    }
    throw new IOException(server + " did not answer in " + TRIES + " tries: " + problem);
  }
}
