package lockmark.service.api;

import static lockmark.service.http.FormField.flag;
import static lockmark.service.http.Route.Access.INSTRUCTOR;
import static lockmark.service.http.Route.Access.STAFF;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.service.course.Course;
import lockmark.service.http.Exchange;
import lockmark.service.http.Route;
import lockmark.service.lti.Delivery;
import lockmark.service.lti.LmsAccounts;
import lockmark.service.lti.Lti;
import lockmark.service.lti.Passback;
import lockmark.service.store.LmsTables;
import org.jspecify.annotations.Nullable;

/** A course's connection to its LMS. */
public record LmsRoutes(Lti lti) {
  /**
   * The connection, and what has become of the grades.
   *
   * @param title the course's in the LMS
   * @param checked when the grades were last gone through
   */
  record LmsState(
      boolean connected,
      @Nullable String title,
      @Nullable String checked,
      List<Delivery> assignments) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
                "/api/lms",
                STAFF,
                "Which grades have reached the LMS, and which have not.",
                x -> x.json(200, state(x.course)))
            .gives(LmsState.class),
        Route.post(
                "/api/lms/roster",
                INSTRUCTOR,
                "Add the LMS's students. 'dropUnlisted' drops those whom it knew, and no longer lists.",
                this::sync,
                flag("dropUnlisted"))
            .gives(LmsAccounts.Synced.class),
        Route.post(
                "/api/lms/send",
                STAFF,
                "Try again now to send the grades that have not arrived.",
                this::send)
            .gives(LmsState.class),
        Route.post(
                "/api/lms/disconnect",
                INSTRUCTOR,
                "Disconnect the course from the LMS. Students and their work are kept.",
                this::disconnect)
            .gives(LmsState.class));
  }

  private LmsState state(Course course) {
    Optional<LmsTables.Tie> tie = course.lms().tie();
    Optional<Passback.Survey> survey = tie.flatMap(unused -> lti.passback().latest(course));
    return new LmsState(
        tie.isPresent(),
        tie.map(LmsTables.Tie::title).orElse(null),
        survey.map(one -> course.times().iso(one.madeAt())).orElse(null),
        survey.map(Passback.Survey::assignments).orElse(List.of()));
  }

  private void sync(Exchange x) {
    boolean drop = x.fields().flag("dropUnlisted");
    LmsAccounts.Synced synced =
        new LmsAccounts(x.course).sync(x.caller(), lti.roster(x.course), drop);
    if (x.isBrowser()) {
      x.page("Roster", "synced", Map.of("synced", synced));
    } else {
      x.json(200, synced);
    }
  }

  private void send(Exchange x) {
    lti.passback().retryNow(x.course);
    x.answer(200, state(x.course), "/lms");
  }

  private void disconnect(Exchange x) {
    new LmsAccounts(x.course).disconnect(x.caller());
    x.answer(200, state(x.course), "/lms");
  }
}
