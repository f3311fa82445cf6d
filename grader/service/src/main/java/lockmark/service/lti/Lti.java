package lockmark.service.lti;

import com.nimbusds.jwt.JWTClaimsSet;
import java.io.IOException;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Assignments;
import lockmark.service.course.Course;
import lockmark.service.course.Courses;
import lockmark.service.course.Refusal;
import lockmark.service.store.Database;
import lockmark.service.store.LmsRegistry;
import lockmark.service.store.LmsTables;
import lockmark.service.store.Secrets;
import lockmark.service.store.Tickets;

/** The server's side of LTI 1.3. */
public final class Lti implements AutoCloseable {
  private final LmsRegistry registry;
  private final Tickets tickets;
  private final ToolKey key;
  private final Logins logins;
  private final LmsClient client;
  private final Passback passback;

  public Lti(Courses courses) {
    Database database = courses.first().database();
    Clock clock = courses.first().clock();
    registry = new LmsRegistry(database);
    tickets = new Tickets(database, clock);
    key = new ToolKey(registry, clock);
    logins = new Logins(registry, tickets, clock);
    client = new LmsClient(key, clock);
    passback = new Passback(courses, registry, client);
  }

  public LmsRegistry registry() {
    return registry;
  }

  public Tickets tickets() {
    return tickets;
  }

  public ToolKey key() {
    return key;
  }

  public Logins logins() {
    return logins;
  }

  public Passback passback() {
    return passback;
  }

  /** Asks the course's LMS for its students. */
  public List<LmsUser> roster(Course course) {
    LmsTables.Tie tie =
        course
            .lms()
            .tie()
            .orElseThrow(() -> Refusal.conflict("this course is not connected to an LMS"));
    if (tie.membersUrl() == null) {
      throw Refusal.conflict(
          "the LMS does not share its roster; turn on Names and Role Provisioning there, and open Lockmark from it once more");
    }
    try {
      return client.students(lms(tie), tie.membersUrl());
    } catch (IOException e) {
      throw new Refusal(
          502, "the roster could not be read, so nothing was changed: " + e.getMessage());
    }
  }

  /** The signed answer to an LMS that asked for a link. It also makes a column in the gradebook. */
  public String linkTo(Assignments.Summary assignment, Launch launch, String launchUrl) {
    Map<String, Object> link =
        new HashMap<>(
            Map.of(
                "type",
                "ltiResourceLink",
                "title",
                assignment.title(),
                "url",
                launchUrl,
                "custom",
                Map.of(Claims.ASSIGNMENT, assignment.id()),
                "window",
                Map.of("targetName", "_blank")));
    Double most = assignment.maxScore();
    if (most != null && most > 0) {
      link.put(
          "lineItem",
          Map.of("scoreMaximum", most, "label", assignment.title(), "resourceId", assignment.id()));
    }
    LmsRegistry.Lms lms = lms(launch.tie());
    return key.sign(
        new JWTClaimsSet.Builder()
            .issuer(lms.clientId())
            .audience(lms.issuer())
            .claim("nonce", Secrets.next())
            .claim(Claims.CORE + "deployment_id", launch.deployment())
            .claim(Claims.CORE + "message_type", "LtiDeepLinkingResponse")
            .claim(Claims.CORE + "version", Claims.VERSION)
            .claim(Claims.DEEP_LINKING + "content_items", List.of(link))
            .claim(Claims.DEEP_LINKING + "data", launch.returnData()));
  }

  private LmsRegistry.Lms lms(LmsTables.Tie tie) {
    return registry
        .withId(tie.lms())
        .orElseThrow(() -> Refusal.conflict("this LMS is no longer registered"));
  }

  @Override
  public void close() {
    passback.close();
  }
}
