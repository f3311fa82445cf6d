package lockmark.service.web;

import static lockmark.service.web.Route.Access.INSTRUCTOR;
import static lockmark.service.web.Route.Access.SIGNED_IN;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.intake.Upload;
import lockmark.service.course.Publishing;
import lockmark.service.course.Refusal;
import lockmark.service.course.Times;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/** Publishing assignments, and grading them again. */
record AssignmentRoutes(Jobs jobs) {

  List<Route> routes() {
    return List.of(
        Route.get(
            "/api/assignments", SIGNED_IN, "The published assignments.", AssignmentRoutes::list),
        Route.post(
            "/api/assignments",
            INSTRUCTOR,
            "Publish a catalog assignment, or one's own as an archive in 'file'; or change its policy.",
            this::publish,
            "id",
            Fields.FILE,
            "deadline",
            "penaltyPerDay",
            "penaltyCap",
            "attempt",
            "stages"),
        Route.post(
            "/api/assignments/{id}/regrade",
            INSTRUCTOR,
            "Grade every submission again, behind new work.",
            this::regrade));
  }

  private static void list(Exchange x) {
    Times times = x.course.times();
    x.json(
        200, x.course.policies().published().stream().map(policy -> json(policy, times)).toList());
  }

  private static Map<String, Object> json(Policy policy, Times times) {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("id", policy.id());
    body.put("revision", policy.revision());
    Long deadline = policy.deadline();
    if (deadline != null) {
      body.put("deadline", deadline);
      body.put("deadlineTime", times.iso(deadline));
    }
    body.put("penaltyPerDay", policy.penaltyPerDay());
    body.put("penaltyCap", policy.penaltyCap());
    body.put("best", policy.best());
    body.put("stages", policy.stages());
    return body;
  }

  private void publish(Exchange x) {
    Fields fields = x.fields();
    String id = fields.name("id");
    if (!id.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw Refusal.invalid("an id has up to 64 letters, digits, dots and hyphens");
    }
    Publishing.Published published =
        new Publishing(x.course, x.caller())
            .publish(
                id,
                fields.file().map(Upload::bytes).orElse(null),
                old ->
                    new Policy(
                        id,
                        old.published(),
                        old.revision(),
                        deadline(x, old.deadline()),
                        fields.number("penaltyPerDay", 100).orElse(old.penaltyPerDay()),
                        fields.number("penaltyCap", 100).orElse(old.penaltyCap()),
                        fields
                            .choice("attempt", "last", "best")
                            .map("best"::equals)
                            .orElse(old.best()),
                        fields
                            .choice("stages", "all", "quick")
                            .map("quick"::equals)
                            .orElse(old.quick())));
    if (published.queued() > 0) {
      jobs.addMissingSoon();
    }
    Map<String, Object> body = json(published.policy(), x.course.times());
    body.put("queued", published.queued());
    body.put("warnings", published.warnings());
    x.done(body, published.warnings(), "/assignments/" + id);
  }

  /** The page's form sends the deadline back as it was shown, which is only to the second. */
  private static @Nullable Long deadline(Exchange x, @Nullable Long old) {
    String typed = x.fields().text("deadline").orElse("");
    return typed.isEmpty() || (old != null && typed.equals(x.course.times().words(old)))
        ? old
        : x.time("deadline").orElse(null);
  }

  private void regrade(Exchange x) {
    String id = x.policy().id();
    int queued = new Publishing(x.course, x.caller()).regrade(id);
    jobs.addMissingSoon();
    x.answer(200, Map.of("queued", queued), "/assignments/" + id);
  }
}
