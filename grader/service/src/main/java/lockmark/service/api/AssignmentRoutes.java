package lockmark.service.api;

import static lockmark.service.http.FormField.choice;
import static lockmark.service.http.FormField.file;
import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.number;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.FormField.time;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.SIGNED_IN;
import static lockmark.service.http.Route.Access.STAFF;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import lockmark.intake.Upload;
import lockmark.service.course.Publishing;
import lockmark.service.course.Refusal;
import lockmark.service.course.Times;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import lockmark.service.lti.Lti;
import lockmark.service.queue.Jobs;
import lockmark.service.store.Policy;
import org.jspecify.annotations.Nullable;

/** Publishing assignments, releasing their grades, and grading them again. */
public record AssignmentRoutes(Jobs jobs, Lti lti) {

  /** A policy after a change, and how many submissions will be graded again. */
  record ChangedPolicy(@JsonUnwrapped PolicyRow policy, int queued, List<String> warnings) {}

  record Requeued(int queued) {}

  record CatalogEntry(String id, String title, String topic) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
                "/api/assignments",
                SIGNED_IN,
                "The published assignments. Staff may ask for 'drafts' too.",
                AssignmentRoutes::list,
                flag("drafts"))
            .givesList(PolicyRow.class),
        Route.post(
                "/api/assignments",
                INSTRUCTOR,
                "Publish a catalog assignment, or one's own as an archive in 'file'; or change its policy. 'new' refuses an id that the course has.",
                this::publish,
                needed("id"),
                file(),
                time("deadline"),
                number("penaltyPerDay"),
                number("penaltyCap"),
                choice("attempt", "last", "best"),
                choice("stages", "all", "quick"),
                flag("draft"),
                time("opens"),
                time("closes"),
                text("maxAttempts"),
                flag("new"))
            .gives(ChangedPolicy.class),
        Route.post(
                "/api/assignments/{id}/release",
                INSTRUCTOR,
                "Show students hidden results and comments, and send the grades to the LMS. released=false takes it back.",
                this::release,
                flag("released"))
            .gives(ChangedPolicy.class),
        Route.post(
                "/api/assignments/{id}/regrade",
                STAFF,
                "Grade one student's submissions again, behind new work. An instructor may leave the student out, for everyone's.",
                this::regrade,
                text("student"))
            .gives(Requeued.class),
        Route.get(
                "/api/catalog",
                STAFF,
                "The assignments that come with Lockmark.",
                x ->
                    x.json(
                        200,
                        x.course.assignments().catalog().stream()
                            .map(one -> new CatalogEntry(one.id(), one.title(), one.topic()))
                            .toList()))
            .givesList(CatalogEntry.class));
  }

  private static void list(Exchange x) {
    Times times = x.course.times();
    boolean drafts = x.fields().flag("drafts") && x.caller().isStaff();
    x.json(
        200,
        x.course.policies().all().stream()
            .filter(policy -> drafts ? policy.isPlanned() : policy.published())
            .map(policy -> PolicyRow.of(policy, times))
            .toList());
  }

  private void publish(Exchange x) {
    String id = x.fields().name("id");
    if (!id.matches("[A-Za-z0-9][\\w.-]{0,63}")) {
      throw Refusal.invalid("an id has up to 64 letters, digits, dots and hyphens").about("id");
    }
    Publishing.Published published =
        new Publishing(x.course, x.caller())
            .publish(id, x.fields().file().map(Upload::bytes).orElse(null), old -> changed(x, old));
    if (published.queued() > 0) {
      jobs.addMissingSoon();
    }
    x.done(
        new ChangedPolicy(
            PolicyRow.of(published.policy(), x.course.times()),
            published.queued(),
            published.warnings()),
        published.warnings(),
        "/assignments/" + id + (published.policy().draft() ? "/settings" : ""));
  }

  private static Policy changed(Exchange x, Policy old) {
    Fields fields = x.fields();
    if (fields.flag("new") && old.isPlanned()) {
      throw Refusal.conflict("the course has an assignment " + old.id() + " already").about("id");
    }
    return new Policy(
        old.id(),
        old.published(),
        old.revision(),
        moment(x, "deadline", old.deadline()),
        fields.number("penaltyPerDay", 100).orElse(old.penaltyPerDay()),
        fields.number("penaltyCap", 100).orElse(old.penaltyCap()),
        fields.choice("attempt").map("best"::equals).orElse(old.best()),
        fields.choice("stages").map("quick"::equals).orElse(old.quick()),
        fields.givenFlag("draft").orElse(old.draft()),
        moment(x, "opens", old.opens()),
        moment(x, "closes", old.closes()),
        isCleared(x, "maxAttempts") ? null : fields.whole("maxAttempts").orElse(old.maxAttempts()),
        old.released());
  }

  /** A program says "none". On a page the field shows what is set, so emptying it says the same. */
  private static boolean isCleared(Exchange x, String name) {
    return x.fields()
        .text(name)
        .map("none"::equalsIgnoreCase)
        .orElse(x.isBrowser() && x.fields().has(name));
  }

  /** The page's form sends a time back as it was shown, which is only to the second. */
  private static @Nullable Long moment(Exchange x, String name, @Nullable Long old) {
    if (isCleared(x, name)) {
      return null;
    }
    String typed = x.fields().text(name).orElse("");
    return typed.isEmpty() || (x.isBrowser() && typed.equals(x.course.times().local(old)))
        ? old
        : x.time(name).orElse(null);
  }

  private void release(Exchange x) {
    String id = x.policy().id();
    List<String> warnings =
        new Publishing(x.course, x.caller())
            .release(id, x.fields().givenFlag("released").orElse(true));
    lti.passback().wake();
    x.done(
        new ChangedPolicy(PolicyRow.of(x.policy(), x.course.times()), 0, warnings),
        warnings,
        "/assignments/" + id);
  }

  private void regrade(Exchange x) {
    String id = x.policy().id();
    String student = x.fields().has("student") ? x.fields().name("student") : null;
    if (student == null && !x.caller().isInstructor()) {
      throw Refusal.forbidden("only an instructor may regrade the whole class; name a student");
    }
    int queued = new Publishing(x.course, x.caller()).regrade(id, student);
    jobs.addMissingSoon();
    x.answer(200, new Requeued(queued), "/assignments/" + id);
  }
}
