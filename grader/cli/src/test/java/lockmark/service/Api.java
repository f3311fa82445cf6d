package lockmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import lockmark.intake.Upload;
import lockmark.service.client.Client;

/** One caller of a service. Fields are given as name, value, name, value. */
public final class Api {
  private static final ObjectMapper JSON = new ObjectMapper();

  public final Client client;
  public final String token;

  /** What the service said. */
  public record Answer(int status, String body, HttpHeaders headers) {
    /** The JSON of an answer that must be a success. */
    public JsonNode ok() {
      assertThat(status).as(body).isBetween(200, 299);
      return parse(body);
    }

    /** The cause that a refusal with this status names. */
    public String refused(int expected) {
      assertThat(status).as(body).isEqualTo(expected);
      return parse(body).path("error").asText();
    }
  }

  public Api(URI address, String token) {
    this.token = token;
    client = new Client(address, token);
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Answer get(String path, Object... fields) {
    return send(client.get(path + query(fields)));
  }

  /** The body of an answer that must be a success. */
  public String read(String path, Object... fields) {
    Answer answer = get(path, fields);
    assertThat(answer.status()).as(answer.body()).isEqualTo(200);
    return answer.body();
  }

  /** A zip's files, each with its text. */
  public Map<String, String> unzip(String path) throws IOException, InterruptedException {
    Map<String, String> files = new TreeMap<>();
    try (var zip =
        new ZipInputStream(
            HttpClient.newHttpClient()
                .send(client.get(path).build(), HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  public Answer post(String path, Object... fields) {
    return send(client.post(path + query(fields), null));
  }

  public Answer upload(String path, Upload file, Object... fields) {
    return send(client.post(path + query(fields), file));
  }

  public Answer send(HttpRequest.Builder request) {
    try {
      HttpResponse<String> response = client.send(request);
      Described.check(response);
      return new Answer(response.statusCode(), response.body(), response.headers());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String query(Object... fields) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (int i = 0; i < fields.length; i += 2) {
      query.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1].toString(), UTF_8));
    }
    return query.toString();
  }
}
