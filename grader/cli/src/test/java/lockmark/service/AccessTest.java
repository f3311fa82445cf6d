package lockmark.service;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import lockmark.service.backup.Backup;
import lockmark.service.course.Uploads;
import lockmark.text.Sha256;
import org.junit.jupiter.api.Test;

/** Tokens, sessions, and the limits on requests. */
class AccessTest extends ServiceFixture {
  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(address.resolve(path));
  }

  private static HttpRequest.Builder withForm(HttpRequest.Builder request, String form) {
    return request
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(BodyPublishers.ofString(form));
  }

  /** Gives the cookie. */
  private String signIn(String token) {
    Api.Answer answer = instructor.send(withForm(request("/signin"), "token=" + token));
    String cookie = answer.headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(cookie).contains("HttpOnly", "Max-Age").doesNotContain(token);
    return cookie.substring(0, cookie.indexOf(';'));
  }

  private Api.Answer home(String cookie) {
    return instructor.send(request("/").header("Cookie", cookie));
  }

  @Test
  void signingOutEndsTheSession() {
    String cookie = signIn(instructor.token);
    String other = signIn(instructor.token);
    String csrf = home(cookie).body().replaceFirst("(?s).*?name=\"csrf\" value=\"(\\w+)\".*", "$1");
    assertThat(
            instructor
                .send(withForm(request("/signout").header("Cookie", cookie), "csrf=" + csrf))
                .status())
        .isEqualTo(303);
    home(cookie).refused(401);
    assertThat(home(other).status()).isEqualTo(200);
  }

  @Test
  void aSessionEndsWhenIdleOldOrRevoked() throws IOException {
    String token = student("ada").token;
    String idle = signIn(token);
    String busy = signIn(token);
    restart();
    for (int hours = 8; hours < 7 * 24; hours += 8) {
      clock.advance(Duration.ofHours(8));
      assertThat(home(busy).status()).isEqualTo(200);
      if (hours == 16) {
        home(idle).refused(401);
      }
    }
    clock.advance(Duration.ofHours(8));
    home(busy).refused(401);

    String revoked = signIn(token);
    instructor.post("/api/tokens/revoke", "student", "ada").ok();
    home(revoked).refused(401);

    String leaked = signIn(instructor.token);
    Files.delete(data.resolve("instructor-token"));
    restart();
    home(leaked).refused(401);
  }

  @Test
  void aTokenIsNoCookieAndACookieIsNoToken() {
    home("lockmark=" + instructor.token).refused(401);
    new Api(address, signIn(instructor.token).replace("lockmark=", ""))
        .get("/api/history")
        .refused(401);
    Api.Answer inQuery =
        instructor.send(request("/signin?token=" + instructor.token).POST(BodyPublishers.noBody()));
    assertThat(inQuery.refused(400)).contains("in the form");
    assertThat(inQuery.headers().firstValue("Set-Cookie")).isEmpty();
  }

  @Test
  void secretsAreStoredOnlyAsHashes() throws Exception {
    assertThat(
            PosixFilePermissions.toString(
                Files.getPosixFilePermissions(data.resolve("instructor-token"))))
        .isEqualTo("rw-------");
    String session = signIn(instructor.token).replace("lockmark=", "");
    Path copy = data.resolve("copy.db");
    Backup.write(url, copy);
    String stored = Files.readString(copy, ISO_8859_1);
    assertThat(stored.contains(Sha256.hex(instructor.token))).isTrue();
    assertThat(stored.contains(instructor.token) || stored.contains(session)).isFalse();
  }

  /** The status of the answer to a request whose body is announced, and never sent. */
  private String withoutBody(String path, String header, int length) throws IOException {
    try (var socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(20_000);
      String head =
          "POST %s HTTP/1.1\r\nHost: test\r\n%s\r\nContent-Type: multipart/form-data; boundary=b\r\nContent-Length: %d\r\n\r\n--b";
      socket.getOutputStream().write(head.formatted(path, header, length).getBytes(ISO_8859_1));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1))
          .readLine()
          .split(" ", -1)[1];
    }
  }

  @Test
  void nobodysBodyIsReadBeforeTheyAreKnown() throws IOException {
    for (int length : new int[] {500_000, 200_000_000}) {
      assertThat(withoutBody(API + "/submissions", "Authorization: Bearer wrong", length))
          .isEqualTo("401");
      assertThat(withoutBody(API + "/submissions", "Cookie: lockmark=wrong", length))
          .isEqualTo("401");
      assertThat(
              withoutBody("/api/roster", "Authorization: Bearer " + student("ada").token, length))
          .isEqualTo("403");
      assertThat(withoutBody("/signin", "Accept: */*", length)).isEqualTo("413");
    }
    assertThat(
            withoutBody(
                API + "/submissions", "Authorization: Bearer " + instructor.token, 200_000_000))
        .isEqualTo("413");
  }

  @Test
  void retriesAreSafeAndLimitsAnswerInJson() throws IOException {
    limits = new Uploads.Limits(1, 3, 0, 0);
    restart();
    Api ada = student("ada");
    String path = API + "/submissions";
    HttpRequest.Builder once = ada.client.post(path, file(RIGHT)).header("Idempotency-Key", "k");
    assertThat(ada.send(once).ok()).isEqualTo(ada.send(once).ok());
    ada.upload(path, file(RIGHT), "student", "bo").refused(403);
    assertThat(ada.post(path).refused(400)).contains("'file' is needed");
    // A client that went on sending a large body could lose the answer when the connection closes.
    assertThat(withoutBody(path, "Authorization: Bearer " + ada.token, 20 << 20)).isEqualTo("413");
    byte[] unannounced =
        ("--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
                + "x".repeat(1 << 20)
                + "\r\n--b--\r\n")
            .getBytes(ISO_8859_1);
    assertThat(
            ada.send(
                    ada.client
                        .get(path)
                        .header("Content-Type", "multipart/form-data; boundary=b")
                        .POST(
                            BodyPublishers.ofInputStream(
                                () -> new ByteArrayInputStream(unannounced))))
                .refused(413))
        .contains("1 MB");
    ada.upload(path, file(WRONG)).ok();
    ada.upload(path, file(WRONG)).ok();
    Api.Answer tooMany = ada.upload(path, file(RIGHT));
    tooMany.refused(429);
    assertThat(tooMany.headers().firstValue("Retry-After")).hasValue("60");
    ada.send(once).ok();
    ada.get("/nowhere").refused(404);
  }

  @Test
  void oneDownloadGivesEveryStudentsSignInLink() {
    importRoster("Name,Email\nAda,ada@a.example\n=Bo,bo@a.example\nCy,cy@a.example\n").ok();
    instructor.post("/api/students/drop", "student", "cy").ok();
    List<String> lines = instructor.post("/api/signin-links").body().lines().toList();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(2)).startsWith("bo,'=Bo,bo@a.example," + address + "/signin#");
    String token = lines.get(1).replaceFirst(".*#", "");
    String cookie = signIn(token);
    instructor.post("/api/signin-links");
    assertThat(home(cookie).body())
        .as("a second download leaves the first links alone")
        .contains("Ada");
    String own =
        new Api(address, token).post("/api/me/tokens", "label", "CI").ok().path("token").asText();
    instructor.post("/api/signin-links", "replace", true);
    home(cookie).refused(401);
    new Api(address, own).get("/api/grades").ok();
  }

  @Test
  void peopleMakeAndRevokeOnlyTheirOwnTokens() throws IOException {
    Api ada = student("ada");
    Api laptop =
        new Api(address, ada.post("/api/me/tokens", "label", "laptop").ok().path("token").asText());
    laptop.upload(API + "/submissions", file(RIGHT)).ok();
    assertThat(gradebook()).contains("ada,queued");
    String id = ada.get("/api/me/tokens").ok().get(0).path("id").asText();
    student("bo").post("/api/me/tokens/revoke", "id", id).refused(404);
    ada.post("/api/me/tokens/revoke", "id", id).ok();
    laptop.get("/api/grades").refused(401);
    ada.get("/api/grades").ok();
  }
}
