package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lockmark.explorer.execution.Stepper;
import lockmark.explorer.execution.Target;
import lockmark.machine.code.Insn;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Words for runs in which something bad happened. */
final class SafetyWording {
  private SafetyWording() {}

  static Finding rejected(Scene scene) {
    Story story = scene.tracer.story;
    Story.Rejection rejection = requireNonNull(story.rejection);
    Target target = scene.stepper.target;
    int thread = scene.witness.violation().thread();
    String call = target.program.spell(rejection.call());
    Insn site = scene.lastSite(story.closing ? -1 : thread);
    if (target.plan.model() == Model.BARRIER) {
      return Scene.finding(
              Kind.NOT_LINEARIZABLE,
              "thread " + thread + " left the barrier before all threads had reached it",
              site)
          .withExplanation(
              "A thread's k-th "
                  + call
                  + " may return only once every thread has begun its own k-th.");
    } else if (target.plan.model() == Model.QUIESCENT) {
      return Scene.finding(
              Kind.NOT_LINEARIZABLE,
              "once "
                  + call
                  + " had ended and all was quiet, no order of the calls explained their results",
              site)
          .withExplanation(
              "The assignment demands quiescent consistency. Calls may take effect in any order, but never across a moment at which no call is under way.");
    } else if (target.plan.acquires(rejection.call())) {
      List<String> others =
          story.inside.entrySet().stream()
              .filter(e -> e.getKey() != thread)
              .map(
                  e ->
                      "thread "
                          + e.getKey()
                          + " had come through "
                          + target.program.spell(e.getValue()))
              .toList();
      return Scene.finding(
              Kind.MUTUAL_EXCLUSION,
              Words.threads(story.inside.keySet()) + " were in the critical section together",
              site)
          .withExplanation(
              "Thread "
                  + thread
                  + " should still have been waiting in "
                  + call
                  + ": "
                  + Words.list(others, "and")
                  + ", and had not begun to leave.");
    }
    Outcome outcome = rejection.outcome();
    String did =
        outcome.equals(Outcome.NOTHING)
            ? "returned"
            : outcome.thrown() != null ? "said \"empty\"" : "returned " + outcome;
    String who = story.closing ? "after the threads had finished, " : "thread " + thread + "'s ";
    String could =
        rejection.allowed().isEmpty()
            ? "it had to wait"
            : "its outcome would be: " + Words.list(rejection.allowed(), "or");
    return Scene.finding(
            target.plan.model() == Model.OBJECT ? Kind.NOT_LINEARIZABLE : Kind.WRONG_RESULT,
            who + call + " " + did + ", which no order of the calls explains",
            site)
        .withExplanation(
            "Each call must seem to take effect at one moment between its start and its return. In every order that fits the other results, "
                + could
                + ".");
  }

  static Finding thrown(Scene scene) {
    int thread = scene.witness.violation().thread();
    Story story = scene.tracer.story;
    String who =
        story.rejection != null && story.rejection.call().equals(Stepper.CONSTRUCTOR)
            ? "the constructor"
            : "thread "
                + thread
                + (story.rejection == null
                    ? ""
                    : "'s " + scene.stepper.target.program.spell(story.rejection.call()));
    long thrown = story.last.uncaught != 0 ? story.last.uncaught : story.last.value;
    Finding finding =
        scene.stepper.target.plan.model().isWholeProgram()
            ? Exceptions.ofProgram(
                scene.stepper.target.machine, scene.execution.state, thrown, "thread " + thread)
            : Exceptions.finding(
                Stage.EXPLORE, scene.stepper.target.machine, scene.execution.state, thrown, who);
    Insn last = scene.lastSite(thread);
    return finding.line() != null || last == null ? finding : finding.at(last.file(), last.line);
  }
}
