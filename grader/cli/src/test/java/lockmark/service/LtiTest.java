package lockmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lockmark.service.course.Adjustments;
import lockmark.service.store.Member;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** LTI 1.3, with the test in the browser's place. */
class LtiTest extends ServiceFixture {
  private static final String LEARNER = StandInLms.ROLE + "#Learner";
  private static final String TEACHER = StandInLms.ROLE + "#Instructor";

  private StandInLms lms;

  private record Login(String state, String nonce, String cookie) {}

  @BeforeEach
  void connect() throws JOSEException {
    lms = new StandInLms(address, clock);
    lms.enrol("t", "Tea Cher", "tea@a.example", "", TEACHER);
    lms.enrol("a", "Ada Lovelace", "ada@a.example", "1001", LEARNER);
    instructor
        .post(
            "/api/platforms",
            lms.registration().entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray())
        .ok();
    assertThat(launch("a").refused(403)).contains("not connected");
    Api.Answer wrong =
        form(
            "/lti/connect",
            "",
            "ticket=" + ticket(launch("t")) + "&token=" + staff("tia", "assistant").token);
    assertThat(wrong.status()).isEqualTo(403);
    assertThat(
            form("/lti/connect", "", "ticket=" + ticket(wrong) + "&token=" + instructor.token)
                .status())
        .isEqualTo(303);
  }

  @AfterEach
  void stopLms() {
    lms.close();
  }

  private static String ticket(Api.Answer page) {
    return page.body().replaceFirst("(?s).*name=\"ticket\" value=\"(\\w+)\".*", "$1");
  }

  private Api.Answer form(String path, String cookie, String fields) {
    return instructor.send(
        HttpRequest.newBuilder(address.resolve(path))
            .header("Cookie", cookie)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(fields)));
  }

  private Login login() {
    Api.Answer answer =
        form("/lti/login", "", "iss=" + lms.address() + "&login_hint=x&canvas_region=here");
    String to = answer.headers().firstValue("Location").orElseThrow();
    return new Login(
        to.replaceFirst(".*state=(\\w+).*", "$1"),
        to.replaceFirst(".*nonce=(\\w+).*", "$1"),
        answer.headers().firstValue("Set-Cookie").orElseThrow().replaceFirst(";.*", ""));
  }

  private Api.Answer finish(Login login, String token) {
    return form("/lti/launch", login.cookie(), "state=" + login.state() + "&id_token=" + token);
  }

  private Api.Answer launch(String user, UnaryOperator<JWTClaimsSet.Builder> change)
      throws JOSEException {
    Login login = login();
    return finish(
        login,
        StandInLms.sign(
            change.apply(lms.claims(user, login.nonce(), false)).build(), StandInLms.KEY));
  }

  private Api.Answer launch(String user) throws JOSEException {
    return launch(user, claims -> claims);
  }

  /** What the browser that launched gets at that path. */
  private Api.Answer visit(Api.Answer launched, String path) {
    assertThat(launched.status()).as(launched.body()).isEqualTo(303);
    String cookie =
        launched.headers().allValues("Set-Cookie").stream()
            .filter(one -> one.startsWith("lockmark"))
            .findFirst()
            .orElseThrow();
    return instructor.send(
        HttpRequest.newBuilder(address.resolve(path))
            .header("Cookie", cookie.replaceFirst(";.*", "")));
  }

  @Test
  void aLaunchIsRefusedUnlessEveryCheckHolds() throws Exception {
    Map<String, UnaryOperator<JWTClaimsSet.Builder>> faults =
        Map.of(
            "iss", claims -> claims.issuer(lms.address() + "/other"),
            "aud", claims -> claims.audience("another-tool"),
            "azp", claims -> claims.audience(List.of(StandInLms.CLIENT, "another-tool")),
            "nonce", claims -> claims.claim("nonce", login().nonce()),
            "Expired",
                claims -> claims.expirationTime(Date.from(clock.instant().minusSeconds(120))),
            "exp", claims -> claims.expirationTime(null),
            "deployment", claims -> claims.claim(StandInLms.LTI + "deployment_id", "2"),
            "not connected", claims -> claims.claim(StandInLms.LTI + "context", Map.of("id", "43")),
            "neither",
                claims ->
                    claims.claim(
                        StandInLms.LTI + "roles",
                        List.of(
                            "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor")));
    for (var fault : faults.entrySet()) {
      assertThat(launch("a", fault.getValue()).refused(403)).contains(fault.getKey());
    }
    Login login = login();
    assertThat(
            finish(
                    login,
                    StandInLms.sign(
                        lms.claims("a", login.nonce(), false).build(), StandInLms.newKey()))
                .refused(403))
        .contains("signature");
    login = login();
    finish(login, new PlainJWT(lms.claims("a", login.nonce(), false).build()).serialize())
        .refused(403);
    login = login();
    var symmetric =
        new SignedJWT(
            new JWSHeader(JWSAlgorithm.HS256), lms.claims("a", login.nonce(), false).build());
    symmetric.sign(new MACSigner(StandInLms.KEY.toPublicKey().getEncoded()));
    finish(login, symmetric.serialize()).refused(403);
    assertThat(form("/lti/login", "", "iss=" + lms.address() + "/other&login_hint=x").refused(403))
        .contains("not registered");
    assertThat(instructor.get("/api/students").ok()).isEmpty();

    login = login();
    String token = StandInLms.sign(lms.claims("a", login.nonce(), false).build(), StandInLms.KEY);
    assertThat(finish(new Login(login.state(), "", login().cookie()), token).refused(403))
        .contains("this browser");
    assertThat(visit(finish(login, token), "/").body()).contains("Ada Lovelace");
    assertThat(finish(login, token).refused(403)).contains("used already");
    login = login();
    form("/lti/enter", "", "ticket=" + login.state()).refused(403);
    clock.advance(Duration.ofHours(1));
    assertThat(
            finish(
                    login,
                    StandInLms.sign(lms.claims("a", login.nonce(), false).build(), StandInLms.KEY))
                .refused(403))
        .contains("too old");

    login = login();
    assertThat(
            finish(
                    login,
                    StandInLms.sign(lms.claims("a", login.nonce(), true).build(), StandInLms.KEY))
                .refused(403))
        .contains("only an instructor");
  }

  @Test
  void peopleGetTheLmssRoleAndNeverSomeoneElsesAccount() throws Exception {
    importRoster("Name,Email\nAda L,ADA@a.example\nBo Li,bo@a.example\nGuest,guest@a.example\n")
        .ok();
    handIn("ada", 40);
    assertThat(visit(launch("a"), "/api/grades").body()).contains("40.0");
    lms.enrol("a2", "Ada L", "ada@a.example", "", LEARNER);
    lms.enrol("b", "Bo Li", "", "", "Learner");
    assertThat(visit(launch("a2"), "/api/grades").body()).doesNotContain("40.0");

    lms.enrol(
        "h",
        "Helper",
        "instructor@a.example",
        "",
        TEACHER,
        StandInLms.ROLE + "/Instructor#TeachingAssistant");
    assertThat(visit(launch("h"), "/gradebook").status()).isEqualTo(200);
    visit(launch("h"), "/settings").refused(403);
    assertThat(visit(launch("t"), "/settings").status()).isEqualTo(200);
    visit(launch("t"), "/server").refused(403);
    lms.enrol(
        "h",
        "Helper",
        "",
        "",
        "Learner",
        "http://purl.imsglobal.org/vocab/lti/system/person#TestUser");
    visit(launch("h"), "/gradebook").refused(403);

    lms.enrol("g", "Gus", "guest@a.example", "", LEARNER);
    lms.users.remove("a2");
    lms.nextPageHost = "127.0.0.1";
    assertThat(instructor.post("/api/lms/roster").refused(502)).contains("another host");
    lms.nextPageHost = "localhost";
    JsonNode synced = instructor.post("/api/lms/roster", "dropUnlisted", true).ok();
    assertThat(Stream.of("added", "matched", "dropped").map(name -> synced.path(name).toString()))
        .containsExactly("[\"Bo Li\"]", "[\"guest\"]", "[\"Helper\",\"ada@a.example\"]");
    assertThat(synced.path("warnings").toString()).contains("has the name of bo");
    assertThat(instructor.post("/api/lms/roster").ok().path("added")).isEmpty();

    instructor.post("/api/lms/disconnect").ok();
    launch("a").refused(403);
    assertThat(score("ADA")).isEqualTo(40);
  }

  /** Has the grades gone through once more, a second later, and gives what became of them. */
  private JsonNode send() throws InterruptedException {
    clock.advance(Duration.ofSeconds(1));
    instructor.post("/api/lms/send").ok();
    long changes = course().settings().changes();
    await(
        () ->
            service
                .lti()
                .passback()
                .latest(course())
                .filter(survey -> survey.changes() == changes)
                .isPresent());
    return instructor.get("/api/lms").ok().path("assignments").get(0);
  }

  @Test
  void gradesAreSentOnceReleasedUntilTheyArriveAndAgainWhenTheyChange() throws Exception {
    lms.enrol("b", "Bo", "bo@a.example", "", LEARNER);
    lms.enrol("c", "Cy", "cy@a.example", "", LEARNER);
    lms.enrol("d", "Di", "di@a.example", "", LEARNER);
    instructor.post("/api/lms/roster").ok();
    publish("deadline", "2027-03-02T00:00Z");
    handIn("ada", 80);
    handIn("bo", 60);
    handIn("di", "error");
    handIn("walk-in", 10);
    assertThat(send().path("released").asBoolean()).isFalse();
    instructor.post(API + "/release").ok();
    assertThat(send().path("problem").asText()).contains("no column");

    lms.link =
        Api.parse(
            "{\"custom\": {\"assignment\": \"peterson-lock\"}, \"lineItem\": {\"resourceId\": \"peterson-lock\"}}");
    lms.refusing.put("a", 422);
    assertThat(send().path("undelivered").toString())
        .contains("422: not now", "not settled", "does not know this student");
    assertThat(lms.scores.keySet()).containsExactly("b");
    assertThat(instructor.read("/lms")).contains("3 not arrived", "422: not now");

    // Nobody asks for the next try: it follows the pause, and a restart.
    stop();
    lms.refusing.clear();
    clock.set("2027-03-02T00:01Z");
    start();
    lms.tool = address;
    await(() -> lms.scores.size() == 3);
    assertThat(Stream.of("a", "b", "c", "d").map(lms::grade))
        .containsExactly("80.0 of 100.0", "60.0 of 100.0", "0.0 of 100.0", null);

    send();
    lms.refusing.putAll(Map.of("a", 503, "b", 503));
    course()
        .change(
            () -> {
              var adjustments =
                  new Adjustments(course(), course().members().current(Member.OWNER), LOCK);
              adjustments.override("ada", 90.0, "oral exam");
              adjustments.override("bo", 65.0, "");
              return adjustments.extend("cy", Instant.parse("2027-04-01T00:00:00Z").toEpochMilli());
            });
    assertThat(send().path("undelivered").toString()).contains("503");
    assertThat(lms.grade("c")).as("the rest wait while the LMS is away").isEqualTo("0.0 of 100.0");
    lms.refusing.clear();
    assertThat(send().path("arrived").asInt()).isEqualTo(2);
    assertThat(Stream.of("a", "b", "c").map(lms::grade))
        .containsExactly("90.0 of 100.0", "65.0 of 100.0", null);
    assertThat(lms.scores.get("a").path("comment").asText()).isEqualTo("oral exam");
    int taken = lms.scoresTaken.get();
    send();
    assertThat(lms.scoresTaken).hasValue(taken);
    assertThat(launch("a").headers().firstValue("Location")).hasValue("/assignments/" + LOCK);
  }
}
