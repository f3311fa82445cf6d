package lockmark.service.web;

import static lockmark.service.web.Route.Access.INSTRUCTOR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.service.course.Adjustments;
import lockmark.service.course.Gradebook;

/** Extensions and overrides. */
final class AdjustmentRoutes {
  private static final double MOST_POINTS = 1e6;

  private AdjustmentRoutes() {}

  static List<Route> routes() {
    return List.of(
        Route.get(
            "/api/assignments/{id}/extensions",
            INSTRUCTOR,
            "The extensions. One that the class's deadline has overtaken is not 'inEffect'.",
            x -> x.json(200, ExtensionRow.of(x.policy(), gradebook(x), x.course.times()::iso))),
        Route.post(
            "/api/assignments/{id}/extensions",
            INSTRUCTOR,
            "Give a student a later deadline; without one, take the extension away.",
            AdjustmentRoutes::extend,
            "student",
            "deadline"),
        Route.get(
            "/api/assignments/{id}/overrides",
            INSTRUCTOR,
            "The overrides.",
            x -> x.json(200, OverrideRow.of(gradebook(x)))),
        Route.post(
            "/api/assignments/{id}/overrides",
            INSTRUCTOR,
            "Set a student's score, its comment, or both; without either, take the override away.",
            AdjustmentRoutes::override,
            "student",
            "score",
            "comment"));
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
        deadline == null ? Map.of() : Map.of("deadline", x.course.times().iso(deadline)));
  }

  private static void override(Exchange x) {
    var adjustments = new Adjustments(x.course, x.caller(), x.policy().id());
    Fields fields = x.fields();
    Double score = fields.number("score", MOST_POINTS).orElse(null);
    // Beside a score, a blank comment clears the old one.
    String comment =
        fields.text("comment").orElse(score != null && fields.has("comment") ? "" : null);
    done(x, adjustments.override(fields.name("student"), score, comment), Map.of());
  }

  private static void done(Exchange x, Adjustments.Made made, Map<String, String> more) {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("student", made.student().key());
    body.putAll(more);
    body.put("warnings", made.warnings());
    x.done(body, made.warnings(), "/assignments/" + x.policy().id());
  }
}
