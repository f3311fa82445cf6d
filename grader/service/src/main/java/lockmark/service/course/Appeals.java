package lockmark.service.course;

import java.util.Map;
import lockmark.service.store.History;
import lockmark.service.store.Member;
import lockmark.service.store.RegradeRequests;

/** A student asks for a regrade, and staff answer. Neither changes a grade by itself. */
public record Appeals(Course course, Member actor) {

  /** Gives the request's id. A student has one open request for an assignment at a time. */
  public String ask(String assignment, String reason) {
    return course.change(
        () -> {
          if (course.submissions().of(assignment, actor).isEmpty()
              && course.overrides().of(assignment, actor).isEmpty()) {
            throw Refusal.conflict(
                "you have handed in nothing for "
                    + assignment
                    + ", so there is nothing to regrade");
          } else if (course.requests().of(assignment, actor).stream()
              .anyMatch(plea -> plea.answer() == null)) {
            throw Refusal.conflict("your last request has not been answered yet");
          }
          course
              .history()
              .add(actor, History.Kind.REQUEST, assignment, actor, null, Map.of("reason", reason));
          return course.requests().add(assignment, actor, reason, course.clock().millis());
        });
  }

  public RegradeRequests.Plea answer(String id, String answer) {
    return course.change(
        () -> {
          RegradeRequests.Plea plea =
              course
                  .requests()
                  .find(id)
                  .orElseThrow(() -> Refusal.notFound("there is no such request"));
          if (plea.answer() != null) {
            throw Refusal.conflict("someone has answered this request already: " + plea.answer());
          }
          course.requests().answer(plea, answer);
          course
              .history()
              .add(
                  actor,
                  History.Kind.REQUEST,
                  plea.assignment(),
                  new Enrolment(course, actor).find(plea.student()),
                  null,
                  Map.of("answer", answer));
          return course.requests().find(id).orElseThrow();
        });
  }
}
