package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** No slip in a request changes anything. */
class FieldsTest extends ServiceFixture {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final String MULTIPART = "multipart/form-data; boundary=b";

  private Api.Answer post(String path, String type, String body) {
    return instructor.send(
        instructor
            .client
            .get(path)
            .header("Content-Type", type)
            .POST(BodyPublishers.ofString(body)));
  }

  private static String part(String name, String more, String text) {
    return "--b\r\nContent-Disposition: form-data; name=\""
        + name
        + "\""
        + more
        + "\r\n\r\n"
        + text
        + "\r\n";
  }

  @Test
  void aSlipLeavesTheExtensionAsItIs() {
    student("ada");
    String path = API + "/extensions";
    post(path, FORM, "student=ada&deadline=2027-04-01T00:00%2B02:00").ok();
    String before = instructor.read(path);
    assertThat(instructor.post(path, "student", "ada", "due", "2027-05-01T00:00Z").refused(400))
        .contains("'due'", "student, deadline");
    assertThat(post(path, FORM, "student=ada&dedline=x").refused(400))
        .contains("did you mean 'deadline'");
    assertThat(
            post(path, MULTIPART, part("student", "", "ada") + part("due", "", "x") + "--b--\r\n")
                .refused(400))
        .contains("'due'");
    post(path + "?student=ada", "application/json", "{\"deadline\": \"2027-05-01T00:00Z\"}")
        .refused(415);
    assertThat(post(path, FORM, "student=ada&deadline=100%zz").refused(400)).contains("deadline");
    assertThat(post(path + "?student=bo", FORM, "student=ada").refused(400)).contains("twice");
    assertThat(instructor.read(path)).isEqualTo(before).contains("2027-03-31T22:00:00Z");

    instructor.post(path, "student", "ada").ok();
    assertThat(instructor.get(path).ok()).isEmpty();
  }

  @Test
  void everyRouteOfTheApiRefusesAnUnknownField() {
    String id = handIn("ada", 100);
    int tried = 0;
    for (Map.Entry<String, JsonNode> route :
        instructor.get("/openapi.json").ok().path("paths").properties()) {
      String path =
          route
              .getKey()
              .replace("submissions/{id}", "submissions/" + id)
              .replace("{id}", LOCK)
              .replace("{course}", "main");
      // An LMS sends fields of its own.
      if (route.getValue().has("post") && !path.matches("/lti/(login|launch)")) {
        assertThat(
                (path.endsWith("/regrade-requests") ? student("ada") : instructor)
                    .post(path, "slip", 1)
                    .refused(400))
            .contains("'slip'");
        tried++;
      }
      if (route.getValue().has("get") && path.startsWith("/api/")) {
        assertThat(instructor.get(path, "slip", 1).refused(400)).contains("'slip'");
      }
    }
    assertThat(tried).isGreaterThan(10);
    assertThat(instructor.read("/", "utm_source", "mail")).contains("Assignments");
  }

  @Test
  void aCommentAloneKeepsTheOverride() {
    handIn("ada", 10);
    String path = API + "/overrides";
    assertThat(instructor.post(path, "student", "ada", "comment", "ill").refused(400))
        .contains("give a score");
    instructor.post(path, "student", "ada", "score", "7,5").ok();
    post(path, FORM, "student=ada&score=&comment=tr%C3%A8s+bien").ok();
    assertThat(gradebook()).contains("ada,fail,7.5,", "très bien");
    instructor.post(path, "student", "ada", "score", "1,250").refused(400);
    assertThat(instructor.post(path, "student", "ada", "score", 100).ok().path("warnings"))
        .isEmpty();
    assertThat(
            instructor.post(path, "student", "ada", "score", 110).ok().path("warnings").toString())
        .contains("above the maximum of 100");
    assertThat(gradebook()).contains("ada,fail,110,", "très bien");
    instructor.post(path, "student", "ada").ok();
    assertThat(score("ada")).isEqualTo(10);
  }

  @Test
  void noFileIsPassedOver() {
    String file = part("file", "; filename=\"A.java\"", "class A {}");
    assertThat(
            post(API + "/submissions?student=ada", MULTIPART, file + file + "--b--\r\n")
                .refused(400))
        .contains("zip");
    assertThat(post("/api/roster", MULTIPART, file + file + "--b--\r\n").refused(400))
        .contains("only one file");
    assertThat(post("/api/assignments?id=" + LOCK, FORM, "file=hw.zip").refused(400))
        .contains("multipart file");
    assertThat(
            post(
                    "/api/assignments?id=" + LOCK,
                    MULTIPART,
                    part("archive", "; filename=\"a.zip\"", "x") + "--b--\r\n")
                .refused(400))
        .contains("'archive'");
    post(API + "/submissions?student=ada", MULTIPART, file).refused(400);
    post(API + "/submissions?student=ada&quick=maybe", MULTIPART, file + "--b--\r\n").refused(400);
    assertThat(instructor.get(API + "/submissions").ok()).isEmpty();
    post(
            "/api/assignments?id=" + LOCK,
            MULTIPART,
            part("file", "; filename=\"\"", "") + "--b--\r\n")
        .ok();
  }
}
