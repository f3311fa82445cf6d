package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lockmark.authoring.OwnCopy;
import org.junit.jupiter.api.Test;

/** Gives every route to every role, of its own course and of another. */
class RolesTest extends ServiceFixture {
  /** Who gets in: Students, Assistants, Instructors; the Owner alone; or * for anyone at all. */
  private static final String TABLE =
      """
      *   GET /healthz /openapi.json /signin /site.css /site.js /lti/keys /lti/login
      *   POST /signin /lti/login /lti/launch /lti/connect /lti/enter /lti/link
      O   GET /server /api/courses /api/platforms
      O   POST /api/courses /api/course-tokens /api/platforms /api/platforms/remove
      SAI GET / /account /assignments/{id} /submissions/{id} /submissions/{id}/compare
      SAI GET /api/course /api/assignments /api/grades /api/me/tokens /api/regrade-requests
      SAI GET /api/assignments/{id}/submissions /api/assignments/{id}/starter.zip
      SAI GET /api/submissions/{id} /api/submissions/{id}/file /api/submissions/{id}/comments
      SAI POST /signout /api/me/tokens /api/me/tokens/revoke
      SI  POST /api/assignments/{id}/submissions
      S   POST /api/assignments/{id}/regrade-requests
      AI  GET /gradebook /students /student /requests /history /lms /catalog /catalog/{id} /metrics
      AI  GET /assignments/{id}/handout /assignments/{id}/export /assignments/{id}/review
      AI  GET /api/students /api/staff /api/history /api/queue /api/gradebook /api/catalog /api/lms
      AI  GET /api/assignments/{id}/gradebook /api/assignments/{id}/sources.zip
      AI  GET /api/assignments/{id}/extensions /api/assignments/{id}/overrides
      AI  POST /api/assignments/{id}/extensions /api/assignments/{id}/overrides /api/assignments/{id}/gradebook
      AI  POST /api/submissions/{id}/comments /api/submissions/{id}/comments/remove
      AI  POST /api/regrade-requests/answer /api/lms/send
      I   GET /settings /assignments/{id}/settings
      I   POST /api/course /api/assignments /api/assignments/{id}/release /api/assignments/{id}/regrade
      I   POST /api/roster /api/students /api/students/drop /api/students/restore /api/students/merge
      I   POST /api/tokens /api/tokens/revoke /api/signin-links /api/staff /api/staff/remove
      I   POST /api/lms/roster /api/lms/disconnect
      """;

  /**
   * One course's people by their letters, with X for a second student, and the first one's work.
   */
  private record Cast(String id, Map<String, Api> people, String submission) {}

  private Api with(JsonNode answer) {
    return new Api(address, answer.path("token").asText());
  }

  private Cast cast(String id, Api founder) {
    String api = "/api/courses/" + id;
    founder.post(api + "/assignments", "id", LOCK).ok();
    Api student = with(founder.post(api + "/tokens", "student", "ada-of-" + id).ok());
    String submission =
        student
            .upload(api + "/assignments/" + LOCK + "/submissions", StandInRunner.worth(40))
            .ok()
            .path("id")
            .asText();
    student.post(api + "/assignments/" + LOCK + "/regrade-requests", "reason", "please").ok();
    StandInRunner.drain(service.courses().withId(id));
    return new Cast(
        id,
        Map.of(
            "S",
            student,
            "X",
            with(founder.post(api + "/tokens", "student", "bo").ok()),
            "A",
            with(founder.post(api + "/staff", "name", "tia", "role", "assistant").ok()),
            "I",
            with(founder.post(api + "/staff", "name", "ivy", "role", "instructor").ok())),
        submission);
  }

  private Api.Answer call(Api caller, String method, String path, Cast cast) {
    String filled =
        path.replace("{course}", cast.id())
                .replace("submissions/{id}", "submissions/" + cast.submission())
                .replace("{id}", LOCK)
            + (path.endsWith("/compare")
                ? "?with=" + cast.submission()
                : path.endsWith("/student") ? "?key=bo" : "");
    return method.equals("GET") ? caller.get(filled) : caller.post(filled);
  }

  private void tryEveryone(String allowed, String method, String path, Cast own, Cast other) {
    String route = method + " " + path + " in " + own.id();
    own.people()
        .forEach(
            (letter, caller) -> {
              Api.Answer answer = call(caller, method, path, own);
              if (!allowed.contains(letter.replace("X", "S"))) {
                assertThat(answer.status()).as("%s by %s", route, letter).isEqualTo(403);
              } else if (letter.equals("X") && path.contains("submissions/{id}")) {
                assertThat(answer.status()).as("%s by another student", route).isEqualTo(404);
              } else {
                // A form without its fields is refused too, but only after its sender was let in.
                assertThat(answer.status())
                    .as("%s by %s: %s", route, letter, answer.body())
                    .isIn(method.equals("GET") ? List.of(200, 303) : List.of(200, 303, 400, 409));
              }
              assertThat(answer.body())
                  .as("%s by %s", route, letter)
                  .doesNotContain("ada-of-" + other.id(), other.submission());
              if (letter.equals("X")) {
                assertThat(answer.body()).as(route).doesNotContain("ada-of-", own.submission());
              }
            });
    List<Api> strangers = new ArrayList<>(other.people().values());
    strangers.add(new Api(address, "wrong"));
    if (other.id().equals("main")) {
      strangers.add(instructor);
    }
    strangers.forEach(
        stranger ->
            assertThat(call(stranger, method, path, own).status())
                .as("%s by a stranger", route)
                .isEqualTo(401));
    if (path.contains("submissions/{id}") && !allowed.equals("S")) {
      assertThat(
              call(
                      own.people().get("I"),
                      method,
                      path,
                      new Cast(own.id(), own.people(), other.submission()))
                  .status())
          .as("%s for another course's submission", route)
          .isEqualTo(404);
    }
  }

  @Test
  void everyRouteLetsInExactlyTheRolesOfTheTable() throws IOException {
    OwnCopy.get(); // On a busy machine this takes longer than a request for the starter may.
    Cast first = cast("main", instructor);
    Cast second = cast("cs2", with(instructor.post("/api/courses", "id", "cs2").ok()));
    Set<String> tried = new TreeSet<>();
    for (String line : TABLE.lines().toList()) {
      List<String> words = List.of(line.split(" +", -1));
      String allowed = words.get(0);
      String method = words.get(1);
      for (String path : words.subList(2, words.size())) {
        tried.add(method + " " + path);
        if (allowed.equals("*")) {
          assertThat(call(new Api(address, "wrong"), method, path, first).status())
              .as(path)
              .isNotEqualTo(401)
              .isLessThan(500);
          continue;
        }
        tryEveryone(allowed, method, path, first, second);
        if (allowed.equals("O")) {
          assertThat(call(instructor, method, path, first).status()).as(path).isIn(200, 400);
        } else {
          String twin =
              path.startsWith("/api/")
                  ? "/api/courses/{course}" + path.substring(4)
                  : "/courses/{course}" + path;
          tried.add(method + " " + twin);
          tryEveryone(allowed, method, twin, second, first);
        }
      }
    }
    assertThat(
            instructor.get("/openapi.json").ok().path("paths").properties().stream()
                .flatMap(
                    path ->
                        path.getValue().properties().stream()
                            .map(
                                method ->
                                    method.getKey().toUpperCase(Locale.ROOT)
                                        + " "
                                        + path.getKey())))
        .containsExactlyInAnyOrderElementsOf(tried);
  }

  @Test
  void noFormIsTakenFromABrowserWithoutItsPagesSecret() {
    String cookie =
        instructor
            .send(
                HttpRequest.newBuilder(address.resolve("/signin"))
                    .header("Content-Type", "application/x-www-form-urlencoded")
                    .POST(HttpRequest.BodyPublishers.ofString("token=" + instructor.token)))
            .headers()
            .firstValue("Set-Cookie")
            .orElseThrow()
            .replaceFirst(";.*", "");
    instructor.post("/api/courses", "id", "cs2").ok();
    instructor
        .send(
            HttpRequest.newBuilder(address.resolve("/courses/cs2/"))
                .header("Cookie", cookie.replace("lockmark", "lockmark-cs2")))
        .refused(401);
    for (String line : TABLE.lines().filter(one -> one.matches("\\w*[IO] +POST.*")).toList()) {
      for (String path : line.replaceFirst(".*POST ", "").split(" ", -1)) {
        assertThat(
                instructor
                    .send(
                        HttpRequest.newBuilder(address.resolve(path.replace("{id}", LOCK)))
                            .header("Cookie", cookie)
                            .POST(HttpRequest.BodyPublishers.noBody()))
                    .refused(403))
            .contains("form");
      }
    }
  }

  @Test
  void staffHaveTheirOwnAccountsAndNobodyTakesTheOwners() {
    handIn("ada", 40);
    Api ivy = staff("ivy", "instructor");
    Api tia = staff("Tia Mo", "assistant");
    tia.post(API + "/overrides", "student", "ada", "score", 60).ok();
    assertThat(history("override").get(0).path("who").asText()).isEqualTo("Tia Mo");
    assertThat(tia.post(API + "/regrade", "student", "ada").ok().path("queued").asInt())
        .isEqualTo(1);
    ivy.post("/api/staff", "name", "Instructor", "role", "instructor").refused(409);
    ivy.post("/api/staff/remove", "name", "instructor").refused(409);
    ivy.post("/api/staff", "name", "ivy", "role", "assistant").refused(409);
    ivy.post("/api/staff", "name", "x", "role", "student").refused(400);
    ivy.post("/api/staff/remove", "name", "Tia Mo").ok();
    tia.get("/api/history").refused(401);
    assertThat(gradebook()).doesNotContain("ivy", "Tia");

    instructor.post("/api/courses", "id", "cs2").ok();
    instructor.post("/api/courses", "id", "cs2").refused(409);
    instructor.post("/api/courses", "id", "../x").refused(400);
    assertThat(
            with(instructor.post("/api/course-tokens", "id", "cs2").ok())
                .read("/api/courses/cs2/history"))
        .contains("the server's owner");
  }
}
