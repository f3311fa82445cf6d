package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.explorer.execution.Violation;
import lockmark.jdk.Means;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Access;
import lockmark.machine.state.Obj;
import lockmark.machine.state.State;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/** Words for data races. */
public final class RaceWording {
  private RaceWording() {}

  /** A race in a run that is too long to show, so that the trace has only the two accesses. */
  public static Finding unscheduled(Stage stage, State state, Step.Race race, String call) {
    String subject = subjectOf(state, race);
    List<TraceStep> rows =
        Stream.of(race.first(), race.second())
            .map(
                access ->
                    new Row(
                            access.thread(),
                            access.site(),
                            (access.writes() ? "writes " : "reads ") + subject)
                        .shown())
            .toList();
    TraceStep last = rows.get(rows.get(1).line() != null ? 1 : 0);
    return Finding.of(
            Kind.DATA_RACE,
            stage,
            "in " + call + ", " + message(race, subject, site -> "" + site.line))
        .withTrace(rows)
        .at(last.file(), last.line());
  }

  /** The location, by the variable through which the student's code reached it. */
  private static String subjectOf(State state, Step.Race race) {
    Obj object = state.get(race.ref());
    if (object.type.realm == Realm.STUDENT && object.type.component == null) {
      return new Namer(state).location(race.ref(), race.slot());
    }
    int index = race.slot() + (object.value instanceof Obj.Page page ? page.firstIndex() : 0);
    return Stream.of(race.second(), race.first())
        .flatMap(
            access ->
                Variables.usedAt(access.site())
                    .map(
                        name ->
                            Variables.isOnArray(access.site()) ? name + "[" + index + "]" : name)
                    .stream())
        .findFirst()
        .orElseGet(
            () ->
                object.type.component != null
                    ? "cell " + index + " of an array"
                    : new Namer(state).location(race.ref(), race.slot()));
  }

  private static String message(Step.Race race, String subject, Function<Insn, String> place) {
    return describe(race.first(), subject, place)
        + " and "
        + describe(race.second(), "it", place)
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
    // Where only one of the two holds a lock, the other is the one to look at.
    boolean firstIsBare =
        first != null
            && first.site != null
            && second != null
            && (second.site == null || (second.locked && !first.locked));
    return Scene.finding(
            Kind.DATA_RACE,
            message(race, subject, scene::place),
            (firstIsBare ? race.first() : race.second()).site())
        .withExplanation(
            (first == null ? "The first access was made while the object was new. " : "")
                + "Without such an edge, Java lets a thread see a stale value, or see writes out of order. It may work on your machine, and fail on another or after the JIT compiler has run.")
        .withHint(raceHint(scene, race));
  }

  /** For a race that needs no particular switch: its two accesses. */
  static @Nullable Window window(Scene scene, Folding folding) {
    Step.Race race = requireNonNull(scene.execution.race);
    List<Row> marked =
        scene.tracer.rows.stream().filter(row -> row.remark.startsWith("  <- ")).toList();
    Insn first = race.first().site();
    Insn second = race.second().site();
    if (first == null || first.file() == null || second == null || second.file() == null) {
      return null;
    }
    Field field = scene.tracer.namer().fieldAt(race.ref(), race.slot());
    boolean bare =
        field != null
            && field.owner().realm == Realm.STUDENT
            && !field.isVolatile()
            && !(marked.size() == 2 && marked.get(0).locked != marked.get(1).locked);
    String file = field == null ? null : field.owner().sourceFile();
    return new Window(
        "nothing orders your line "
            + scene.place(first)
            + " in thread "
            + race.first().thread()
            + " before line "
            + scene.place(second)
            + " in thread "
            + race.second().thread(),
        List.of(
            new Window.Gap(
                race.first().thread(),
                Math.max(0, folding.trace().size() - 1),
                "no happens-before edge from line " + scene.place(first) + " gets here",
                WindowWording.linesOf(first, second, false))),
        field != null && bare && file != null
            ? new Window.PlainField(file, field.owner().binaryName(), field.name(), null)
            : null,
        List.of());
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
      found.essential = true;
    }
    return found;
  }

  private static String describe(Access access, String subject, Function<Insn, String> place) {
    return "thread "
        + access.thread()
        + (access.writes() ? " writes " : " reads ")
        + subject
        + (access.site() == null
            ? ""
            : access.site().method.realm == Realm.STUDENT
                ? " on line " + place.apply(access.site())
                : " outside the submission");
  }

  private static @Nullable String raceHint(Scene scene, Step.Race race) {
    Namer namer = scene.tracer.namer();
    Field field = namer.fieldAt(race.ref(), race.slot());
    Field holder = namer.holderOf(race.ref());
    List<Means> ruledOut = scene.stepper.target.plan.ruledOut();
    boolean mayLock = !ruledOut.contains(Means.LOCK);
    boolean mayUseVolatile = !ruledOut.contains(Means.REGISTER);
    if (field == null && holder != null && holder.type() == '[') {
      return holder.isVolatile() && mayUseVolatile
          ? "volatile on "
              + holder.name()
              + " covers the reference, not the elements. Which kind of array has volatile elements?"
          : "the elements of an array are always plain. What orders these two accesses?";
    } else if (field != null && field.owner().realm == Realm.STUDENT && !field.isVolatile()) {
      return field.name()
          + " is a plain field. "
          + (mayLock && mayUseVolatile
              ? "Is there one lock that both threads hold when they use it, or should it be volatile?"
              : mayLock
                  ? "Is there one lock that both threads hold when they use it?"
                  : mayUseVolatile
                      ? "Should it be volatile, or should only one thread at a time get to use it?"
                      : "What makes the one thread finish with it before the other begins?");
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
