package lockmark.explorer.trace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Listener;
import lockmark.explorer.execution.Target;
import lockmark.jdk.Watch;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.memory.Boxes;
import lockmark.machine.natives.Native;
import lockmark.machine.state.Ref;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.TraceStep;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Writes down a run as it happens: a row for each shared access and each synchronizing JDK call.
 */
final class Tracer implements Observer, Listener {
  /** Of a very long run, only the start and the end are kept. */
  private static final int MOST_ROWS = 1_000;

  private static final int KEPT_ROWS = 100;

  private static final String DELAYED = "  (others cannot see this yet)";

  final List<Row> rows = new ArrayList<>();
  final Story story = new Story();
  final TestFixtures fixtures = new TestFixtures();
  boolean repeats;

  private final Target target;
  private final Map<Integer, Deque<JdkCall>> pending = new HashMap<>();
  private final IdentityHashMap<ThreadState.Store, Row> delayed = new IdentityHashMap<>();
  private @Nullable Execution execution;
  private @Nullable Namer namer;
  private boolean concurrent;
  private boolean folded;
  private long step;

  private final Map<Integer, Row.Span> calls = new HashMap<>();
  private final Map<Integer, Integer> locksHeld = new HashMap<>();

  /** The name of the exception that was thrown last. */
  private String thrown = "";

  /**
   * A call without a frame that has just ended without a result, and may turn out to have thrown.
   */
  private @Nullable JdkCall abrupt;

  Tracer(Target target) {
    this.target = target;
  }

  Namer namer() {
    return requireNonNull(namer);
  }

  Row add(int thread, @Nullable Insn site, String text) {
    var row = new Row(thread, site, text);
    row.repeats = repeats;
    row.step = step;
    row.call = calls.get(thread);
    row.locked = locksHeld.getOrDefault(thread, 0) > 0;
    if (!folded) {
      rows.add(row);
    }
    if (rows.size() > MOST_ROWS) {
      rows.subList(KEPT_ROWS, rows.size() - KEPT_ROWS).clear();
      var gap = new Row(thread, null, "... many more steps ...");
      gap.step = rows.get(KEPT_ROWS).step;
      rows.add(KEPT_ROWS, gap);
    }
    return row;
  }

  /** The innermost call that the thread is in, as the student wrote it. */
  Optional<String> pendingCall(int thread) {
    return Optional.ofNullable(stack(thread).peek()).map(call -> call.spell(namer()));
  }

  private Deque<JdkCall> stack(int thread) {
    return pending.computeIfAbsent(thread, t -> new ArrayDeque<>());
  }

  @Override
  public void created(Execution execution) {
    this.execution = execution;
    namer = new Namer(execution.state);
  }

  @Override
  public void phase(boolean concurrent) {
    this.concurrent = concurrent;
    story.closing = !concurrent;
    folded = false;
  }

  @Override
  public void began(int thread, Call call) {
    if (target.plan.model() == Model.TEST) {
      namer().testIs(call.operation().replaceFirst("#.*", ""));
    }
    if (concurrent) {
      calls.put(thread, new Row.Span());
      Row row = add(thread, null, Words.calling(target.program.spell(call)));
      row.edge = TraceStep.Edge.CALL;
      row.step++; // it belongs to the step that is about to begin
    }
    if (target.plan.releases(call)) {
      story.inside.remove(thread);
    }
  }

  @Override
  public void stepping(int thread, boolean fold) {
    step++;
    abrupt = null;
    if (fold && !folded) {
      add(
          thread,
          requireNonNull(execution).site(thread),
          "... goes round this loop many times ...");
    }
    folded = fold;
  }

  @Override
  public void stepped(int thread, Step taken) {
    story.last = taken;
    if (taken.uncaught != 0) {
      add(
          thread,
          requireNonNull(execution).state.get(taken.uncaught).origin.site,
          "dies of " + requireNonNull(execution).state.get(taken.uncaught).type.simpleName());
    } else if (taken.endsCall() && requireNonNull(execution).isSpawned(thread)) {
      add(thread, null, "ends");
    }
    story.spurious |= taken.spurious && !taken.readModifyWrite && !taken.reordered;
    story.reordered |= taken.reordered;
    if (taken.reordered && !rows.isEmpty()) {
      rows.get(rows.size() - 1).remark = "  (an older value)";
    }
    story.weakFailure |= taken.spurious && taken.readModifyWrite;
    if (taken.spurious && taken.readModifyWrite && !rows.isEmpty()) {
      rows.get(rows.size() - 1).remark = "  (fails spuriously)";
    }
    if (taken.spurious) {
      rows.stream()
          .filter(row -> row.step == step)
          .findFirst()
          .ifPresent(row -> row.essential = true);
    }
  }

  @Override
  public void ended(int thread, Call call, Outcome outcome, @Nullable List<Outcome> allowed) {
    int before = rows.size();
    describeEnd(thread, call, outcome, allowed);
    if (rows.size() > before) {
      rows.get(before).edge = concurrent ? TraceStep.Edge.RETURN : TraceStep.Edge.WHOLE;
    }
    Row.Span span = calls.remove(thread);
    if (span != null && allowed == null) {
      String name = target.program.spell(call);
      span.summary =
          target.plan.acquires(call) && outcome.thrown() == null
              ? name + ", and enters"
              : outcome.equals(Outcome.NOTHING) || rows.size() == before
                  ? name
                  : rows.get(before).text;
    }
  }

  private void describeEnd(
      int thread, Call call, Outcome outcome, @Nullable List<Outcome> allowed) {
    String name = target.program.spell(call);
    folded = false;
    if (allowed != null) {
      story.rejection = new Story.Rejection(call, outcome, allowed);
    }
    if (!concurrent) {
      if (story.closing || allowed != null) {
        add(thread, null, (story.closing ? "afterwards: " : "in set-up: ") + outcome.after(name));
      }
    } else if (outcome.thrown() != null) {
      add(
          thread,
          requireNonNull(execution).state.get(story.last.value).origin.site,
          AssertionError.class.getName().equals(outcome.thrown())
              ? name + " shows the fault"
              : name + " " + outcome);
    } else if (target.plan.acquires(call)) {
      add(
          thread,
          null,
          allowed == null || story.inside.isEmpty()
              ? "enters"
              : "enters, with " + Words.threads(story.inside.keySet()) + " still inside");
      story.inside.put(thread, call);
    } else if (!target.plan.releases(call) && !Words.isAside(name)) {
      add(
          thread,
          null,
          name + (outcome.equals(Outcome.NOTHING) ? " returns" : " returns " + outcome));
    }
  }

  @Override
  public void accessed(int thread, Insn site, long ref, int slot, long value, boolean wrote) {
    namer().saw(ref, slot, value);
    Field field = namer().fieldAt(ref, slot);
    if (!stack(thread).isEmpty() && wrote && requireNonNull(execution).state.get(ref).isShared()) {
      stack(thread).element().sawShared = true;
    }
    if (concurrent
        && requireNonNull(execution).state.get(ref).isShared()
        && (field == null || field.isVolatile() || !field.isExempt())) {
      boolean plain = field == null || !field.isVolatile();
      // Wording a row numbers the objects in it, so one that will not be shown must not be worded.
      if (!plain || story.matters(ref, slot)) {
        if (field == null) {
          namer().used(ref, site);
        }
        String subject = namer().location(ref, slot);
        String shown = namer().valueAt(ref, slot, value);
        // An array is named after its field, so that reading the field would tell nothing.
        if (!shown.equals(subject) || story.matters(ref, slot)) {
          Row row =
              add(
                  thread,
                  site,
                  subject
                      + (wrote ? " = " : " -> ")
                      + (shown.equals(subject) ? namer().anonymous(value) : shown));
          row.subject = subject;
          row.touch(ref, slot, wrote);
        }
      }
      story.note(thread, ref, slot, wrote);
    }
  }

  @Override
  public void entered(int thread, Insn site, Method callee, long[] arguments) {
    abrupt = null;
    stack(thread).push(new JdkCall(site, callee, arguments));
  }

  /** The row of the thread's innermost call for this step; null if its own code is running. */
  private @Nullable Row callRow(int thread) {
    JdkCall call = stack(thread).peek();
    if (call == null || !concurrent || call.isPlumbing()) {
      return null;
    } else if (call.row == null
        || (call.rowStep != step
            && (call.noted || rows.isEmpty() || rows.get(rows.size() - 1) != call.row))) {
      call.row = add(thread, call.site, call.spell(namer()));
      call.row.subject = call.receiver(namer());
      call.noted = false;
    }
    call.rowStep = step;
    return call.row;
  }

  @Override
  public void touched(int thread, long ref, int slot, boolean wrote, boolean synchronizes) {
    Row row =
        (synchronizes && !checksInterrupt(thread, ref, wrote)) || story.matters(ref, slot)
            ? callRow(thread)
            : null;
    story.note(thread, ref, slot, wrote);
    if (wrote && synchronizes) {
      stack(thread).forEach(call -> call.sawShared = true);
    }
    if (row != null) {
      row.touch(ref, slot, wrote);
    }
  }

  /** Every call that can wait looks at the thread's interrupt flag, which is not worth a row. */
  private boolean checksInterrupt(int thread, long ref, boolean wrote) {
    JdkCall call = stack(thread).peek();
    return !wrote
        && ref == requireNonNull(execution).state.thread(thread).thread
        && (call == null || !call.callee.name.contains("nterrupted"));
  }

  @Override
  public void noted(int thread, String event) {
    Row row = callRow(thread);
    if (row != null) {
      row.text += (stack(thread).element().noted ? ", " : ": ") + event;
      stack(thread).element().noted = true;
    }
  }

  @Override
  public void woke(int thread, int other) {
    Row row = callRow(thread);
    if (row != null) {
      row.remark =
          other < 0
              ? (stack(thread).element().callee.name.matches("(notify|signal)(All)?")
                  ? ": nobody is waiting"
                  : row.remark)
              : row.remark.contains("wakes")
                  ? row.remark + " and " + other
                  : ": wakes thread " + other;
      story.singleSignal |= other >= 0 && !stack(thread).element().callee.name.endsWith("All");
    }
  }

  @Override
  public void left(int thread, OptionalLong result) {
    JdkCall call = stack(thread).element();
    // Such a look needs no synchronizing action, and is often the check before an act.
    if (call.row == null
        && call.callee.owner.facts.watch() == Watch.CONCURRENT
        && result.isPresent()
        && call.callee.name.matches("contains.*|get|isEmpty|peek")) {
      callRow(thread);
    }
    if (result.isPresent()) {
      showResult(call, result.getAsLong());
      locksHeld.merge(thread, call.locksTaken(result.getAsLong()), Integer::sum);
      noteId(thread, call, result.getAsLong());
    } else if (call.callee.binding instanceof Native) {
      abrupt = call;
    } else {
      showThrow(thread, call);
    }
    stack(thread).pop();
  }

  private boolean isOnShow(JdkCall call) {
    return call.row != null
        && (call.rowStep == step || (!rows.isEmpty() && rows.get(rows.size() - 1) == call.row));
  }

  private void showResult(JdkCall call, long result) {
    Type type = Type.getReturnType(call.callee.descriptor);
    if (call.row == null || !isOnShow(call) || type.getSort() == Type.VOID) {
      return;
    } else if (!call.noted) {
      call.row.text += " -> " + namer().value(result, type);
    } else if (type.getSort() < Type.ARRAY) {
      call.row.text += ", and returns " + namer().value(result, type);
    }
  }

  /** A call that was ended by an exception must not look as if it had done its work. */
  private void showThrow(int thread, JdkCall call) {
    if (!isOnShow(call)
        && stack(thread).peek() == call
        && (call.row != null || thrown.equals("InterruptedException"))) {
      callRow(thread);
    }
    if (call.row != null && isOnShow(call)) {
      call.row.text += (call.noted ? ", and" : "") + " throws " + thrown;
    }
  }

  @Override
  public void threw(int thread, long exception) {
    thrown = requireNonNull(execution).state.get(exception).type.simpleName();
    if (abrupt != null) {
      showThrow(thread, abrupt);
      abrupt = null;
    }
    if (thread == 0) {
      fixtures.passOver(rows); // a test that fails does not return
    }
  }

  /** A number that a thread-local's initial value took from a shared counter is an id. */
  private void noteId(int thread, JdkCall call, long result) {
    if (call.callee.name.equals("get")
        && call.callee.owner.name.equals("java/lang/ThreadLocal")
        && call.sawShared
        && Ref.is(result)
        && Boxes.valueOf(requireNonNull(execution).state.get(result)) instanceof Number id) {
      story.ids.drew(thread, call.arguments[0], id.longValue(), call.site);
    }
  }

  @Override
  public void looped(int thread, Insn jump, Insn head, int depth) {
    if (repeats) {
      story.loops.computeIfAbsent(thread, key -> new EndlessLoop()).looped(jump, head, depth);
    }
  }

  @Override
  public void returned(int thread, Insn site) {
    story.returns.put(thread, site);
    if (thread == 0 && target.plan.model() == Model.TEST) {
      fixtures.returned(site.method, rows);
    }
  }

  @Override
  public void delayed(int thread, ThreadState.Store store, boolean landed) {
    Row row = landed ? delayed.remove(store) : callRow(thread);
    if (row != null && !landed) {
      row.remark = DELAYED;
      row.essential = true;
      delayed.put(store, row);
    } else if (row != null
        && rows.contains(row)
        && rows.subList(rows.indexOf(row), rows.size()).stream()
            .allMatch(r -> r.thread == thread)) {
      row.remark = "";
      row.essential = false;
    } else if (row != null) {
      add(thread, store.site(), "others now see " + row.text);
    }
  }

  boolean delayedAStore() {
    return rows.stream().anyMatch(row -> row.remark.equals(DELAYED));
  }
}
