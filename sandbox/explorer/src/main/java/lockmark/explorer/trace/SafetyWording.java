package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import lockmark.explorer.drive.Lab;
import lockmark.explorer.drive.Violation;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.run.Location;
import lockmark.machine.run.Step;
import lockmark.machine.state.Access;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** Words for runs in which something bad happened. */
final class SafetyWording {
  private SafetyWording() {}

  static Finding rejected(Scene scene) {
    Story story = scene.tracer.story;
    Story.Rejection rejection = requireNonNull(story.rejection);
    Lab lab = scene.driver.lab;
    int thread = scene.witness.violation().thread();
    String call = lab.program.spell(rejection.call());
    Insn site = scene.lastSite(story.closing ? -1 : thread);
    if (lab.plan.model() == Model.BARRIER) {
      return Scene.finding(
              Kind.NOT_LINEARIZABLE,
              "thread " + thread + " left the barrier before all threads had reached it",
              site)
          .withExplanation(
              "A thread's k-th "
                  + call
                  + " may return only once every thread has begun its own k-th.");
    } else if (lab.plan.model() == Model.QUIESCENT) {
      return Scene.finding(
              Kind.NOT_LINEARIZABLE,
              "once "
                  + call
                  + " had ended and all was quiet, no order of the calls explained their results",
              site)
          .withExplanation(
              "The assignment demands quiescent consistency. Calls may take effect in any order, but never across a moment at which no call is under way.");
    } else if (lab.plan.acquires(rejection.call())) {
      List<String> others =
          story.inside.entrySet().stream()
              .filter(e -> e.getKey() != thread)
              .map(
                  e ->
                      "thread "
                          + e.getKey()
                          + " had come through "
                          + lab.program.spell(e.getValue()))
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
            lab.plan.model() == Model.OBJECT ? Kind.NOT_LINEARIZABLE : Kind.WRONG_RESULT,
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
        "thread "
            + thread
            + (story.rejection == null
                ? ""
                : "'s " + scene.driver.lab.program.spell(story.rejection.call()));
    Finding finding = Exceptions.finding(Stage.EXPLORE, scene.world.state, story.last.value, who);
    Insn last = scene.lastSite(thread);
    return finding.line() != null || last == null ? finding : finding.at(last.file(), last.line);
  }

  static Finding race(Scene scene) {
    Step.Race race = requireNonNull(scene.world.race);
    var location = new Location(race.ref(), race.slot());
    Namer namer = scene.tracer.namer();
    Row first = mark(scene, race.first(), location, "  <- first access");
    Row second = mark(scene, race.second(), location, "  <- races with it");
    if (second != null) {
      scene
          .tracer
          .rows
          .subList(scene.tracer.rows.indexOf(second) + 1, scene.tracer.rows.size())
          .clear();
    }
    // Inside a call of the JDK, the receiver is the best name, unless the other thread used the
    // location itself.
    String place = namer.location(race.ref(), race.slot());
    String subject =
        second == null || second.subject.isEmpty() || (first != null && first.subject.equals(place))
            ? place
            : second.subject;
    String message =
        describe(race.first(), subject)
            + " and "
            + describe(race.second(), "it")
            + ", with no happens-before edge between them";
    return Scene.finding(Kind.DATA_RACE, message, race.second().site())
        .withExplanation(
            (first == null ? "The first access was made while the object was new. " : "")
                + "Without such an edge, Java lets a thread see a stale value, or see writes out of order. It may work on your machine, and fail on another or after the JIT compiler has run.")
        .withHint(raceHint(scene, race));
  }

  private static @Nullable Row mark(Scene scene, Access access, Location location, String remark) {
    Row found = null;
    for (Row row : scene.tracer.rows) {
      found =
          row.thread == access.thread()
                  && row.site == access.site()
                  && row.touched.containsKey(location)
              ? row
              : found;
    }
    if (found != null) {
      found.remark = remark;
    }
    return found;
  }

  private static String describe(Access access, String subject) {
    return "thread "
        + access.thread()
        + (access.writes() ? " writes " : " reads ")
        + subject
        + (access.site() == null
            ? ""
            : access.site().method.realm == Realm.STUDENT
                ? " on line " + access.site().line
                : " outside the submission");
  }

  private static @Nullable String raceHint(Scene scene, Step.Race race) {
    Namer namer = scene.tracer.namer();
    Field field = namer.fieldAt(race.ref(), race.slot());
    Field holder = namer.holderOf(race.ref());
    if (field == null && holder != null && holder.type() == '[') {
      return holder.isVolatile()
          ? "volatile on "
              + holder.name()
              + " covers the reference, not the elements. Which kind of array has volatile elements?"
          : "the elements of an array are always plain. What orders these two accesses?";
    } else if (field != null && field.owner().realm == Realm.STUDENT && !field.isVolatile()) {
      return field.name()
          + " is a plain field. Is there one lock that both threads hold when they use it, or should it be volatile?";
    }
    return null;
  }

  static Finding unordered(Scene scene) {
    Violation violation = scene.witness.violation();
    boolean barrier = scene.driver.lab.plan.model() == Model.BARRIER;
    String message =
        barrier
            ? "what thread "
                + violation.other()
                + " wrote before the barrier may be invisible to thread "
                + violation.thread()
                + " after it"
            : "what thread "
                + violation.other()
                + " did in its critical section may be invisible to thread "
                + violation.thread()
                + " in the next";
    return Scene.finding(Kind.DATA_RACE, message, scene.lastSite(violation.other()))
        .withExplanation(
            "The threads kept their turns, but no happens-before edge leads from the one to the other, so the plain data of whoever uses this class is in a race.")
        .withHint(
            scene.driver.lab.machine.tally().weakAccesses
                ? "opaque and plain accesses order nothing around them. Which store must release, and which read must acquire?"
                : null);
  }
}
