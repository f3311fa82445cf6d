package lockmark.service.api;

import static lockmark.service.http.FormField.needed;
import static lockmark.service.http.FormField.number;
import static lockmark.service.http.FormField.text;
import static lockmark.service.http.FormField.time;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.List;
import lockmark.service.course.Adjustments;
import lockmark.service.course.Gradebook;
import lockmark.service.http.Exchange;
import lockmark.service.http.Fields;
import lockmark.service.http.Route;
import org.jspecify.annotations.Nullable;

/** Extensions and overrides. */
public final class AdjustmentRoutes {
  static final double MOST_POINTS = 1e6;

  /** Whom a change was for, with their new deadline if that is what it was. */
  record Adjusted(String student, @Nullable String deadline, List<String> warnings) {}

  private AdjustmentRoutes() {}

  public static List<Route> routes() {
    return List.of(
        Route.get(
                "/api/assignments/{id}/extensions",
                STAFF,
                "The extensions. One that the class's deadline has overtaken is not 'inEffect'.",
                x -> x.json(200, ExtensionRow.of(x.policy(), gradebook(x), x.course.times()::iso)))
            .givesList(ExtensionRow.class),
        Route.post(
                "/api/assignments/{id}/extensions",
                STAFF,
                "Give a student a later deadline; without one, take the extension away.",
                AdjustmentRoutes::extend,
                needed("student"),
                time("deadline"))
            .gives(Adjusted.class),
        Route.get(
                "/api/assignments/{id}/overrides",
                STAFF,
                "The overrides.",
                x -> x.json(200, OverrideRow.of(gradebook(x))))
            .givesList(OverrideRow.class),
        Route.post(
                "/api/assignments/{id}/overrides",
                STAFF,
                "Set a student's score, its comment, or both; without either, take the override away.",
                AdjustmentRoutes::override,
                needed("student"),
                number("score"),
                text("comment"))
            .gives(Adjusted.class));
  }

  private static Gradebook gradebook(Exchange x) {
    return Gradebook.of(x.course, x.policy().id(), true);
  }

  private static void extend(Exchange x) {
    var adjustments = new Adjustments(x.course, x.caller(), x.policy().id());
    Long deadline = x.time("deadline").orElse(null);
    done(
        x,
        adjustments.extend(x.fields().name("student"), deadline),
        deadline == null ? null : x.course.times().iso(deadline));
  }

  private static void override(Exchange x) {
    var adjustments = new Adjustments(x.course, x.caller(), x.policy().id());
    Fields fields = x.fields();
    Double score = fields.number("score", MOST_POINTS).orElse(null);
    // Beside a score, a blank comment clears the old one.
    String comment =
        fields.text("comment").orElse(score != null && fields.has("comment") ? "" : null);
    done(x, adjustments.override(fields.name("student"), score, comment), null);
  }

  private static void done(Exchange x, Adjustments.Made made, @Nullable String deadline) {
    x.done(
        new Adjusted(made.student().key(), deadline, made.warnings()),
        made.warnings(),
        "/assignments/" + x.policy().id());
  }
}
