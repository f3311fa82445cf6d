package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import lockmark.explorer.execution.Violation;
import lockmark.machine.code.Field;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Access;
import lockmark.machine.state.State;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;

/** Words for data races. */
public final class RaceWording {
  private RaceWording() {}

  /** A race in a run that is too long to show, so that the trace has only the two accesses. */
  public static Finding unscheduled(Stage stage, State state, Step.Race race, String call) {
    String subject =
        state.get(race.ref()).type.component != null
            ? "a cell of an array"
            : new Namer(state).location(race.ref(), race.slot());
    List<TraceStep> rows =
        Stream.of(race.first(), race.second())
            .map(
                access ->
                    new Row(
                            access.thread(),
                            access.site(),
                            (access.writes() ? "writes " : "reads ") + subject)
                        .step())
            .toList();
    TraceStep last = rows.get(rows.get(1).line() != null ? 1 : 0);
    return Finding.of(Kind.DATA_RACE, stage, "in " + call + ", " + message(race, subject))
        .withTrace(rows)
        .at(last.file(), last.line());
  }

  private static String message(Step.Race race, String subject) {
    return describe(race.first(), subject)
        + " and "
        + describe(race.second(), "it")
        + ", with no happens-before edge between them";
  }

  static Finding race(Scene scene) {
    Step.Race race = requireNonNull(scene.execution.race);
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
    return Scene.finding(Kind.DATA_RACE, message(race, subject), race.second().site())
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
    boolean barrier = scene.stepper.target.plan.model() == Model.BARRIER;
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
            scene.stepper.target.machine.tally().weakAccesses
                ? "opaque and plain accesses order nothing around them. Which store must release, and which read must acquire?"
                : null);
  }
}
