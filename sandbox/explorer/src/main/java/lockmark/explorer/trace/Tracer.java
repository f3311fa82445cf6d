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
import java.util.StringJoiner;
import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Listener;
import lockmark.explorer.execution.Target;
import lockmark.jdk.Watch;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.state.ThreadState;
import lockmark.machine.step.Observer;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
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

  /** A call from the student's code that has not returned. */
  private static final class Pending {
    final Insn site;
    final Method callee;
    final long[] arguments;
    @Nullable Row row;
    int rowStep;
    boolean noted;

    Pending(Insn site, Method callee, long[] arguments) {
      this.site = site;
      this.callee = callee;
      this.arguments = arguments;
    }
  }

  final List<Row> rows = new ArrayList<>();
  final Story story = new Story();
  boolean repeats;

  private final Target target;
  private final Map<Integer, Deque<Pending>> pending = new HashMap<>();
  private final IdentityHashMap<ThreadState.Store, Row> delayed = new IdentityHashMap<>();
  private @Nullable Execution execution;
  private @Nullable Namer namer;
  private boolean concurrent;
  private boolean folded;
  private int step;

  Tracer(Target target) {
    this.target = target;
  }

  Namer namer() {
    return requireNonNull(namer);
  }

  Row add(int thread, @Nullable Insn site, String text) {
    var row = new Row(thread, site, text);
    row.repeats = repeats;
    if (!folded) {
      rows.add(row);
    }
    if (rows.size() > MOST_ROWS) {
      rows.subList(KEPT_ROWS, rows.size() - KEPT_ROWS).clear();
      rows.add(KEPT_ROWS, new Row(thread, null, "... many more steps ..."));
    }
    return row;
  }

  /** The innermost call that the thread is in, as the student wrote it. */
  Optional<String> pendingCall(int thread) {
    return Optional.ofNullable(stack(thread).peek()).map(this::spell);
  }

  private Deque<Pending> stack(int thread) {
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
    if (concurrent) {
      add(thread, null, "calls " + target.program.spell(call)).edge = TraceStep.Edge.CALL;
    }
    if (target.plan.releases(call)) {
      story.inside.remove(thread);
    }
  }

  @Override
  public void stepping(int thread, boolean fold) {
    step++;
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
  }

  @Override
  public void ended(int thread, Call call, Outcome outcome, @Nullable List<Outcome> allowed) {
    int before = rows.size();
    describeEnd(thread, call, outcome, allowed);
    if (rows.size() > before) {
      rows.get(before).edge = concurrent ? TraceStep.Edge.RETURN : TraceStep.Edge.WHOLE;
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
    } else if (!target.plan.releases(call)) {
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
    if (concurrent
        && requireNonNull(execution).state.get(ref).isShared()
        && (field == null || field.isVolatile() || !field.isExempt())) {
      boolean plain = field == null || !field.isVolatile();
      // Wording a row numbers the objects in it, so one that will not be shown must not be worded.
      if (!plain || story.matters(ref, slot)) {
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
    stack(thread).push(new Pending(site, callee, arguments));
  }

  /** The row of the thread's innermost call for this step; null if its own code is running. */
  private @Nullable Row callRow(int thread) {
    Pending call = stack(thread).peek();
    if (call == null || !concurrent) {
      return null;
    } else if (call.row == null
        || (call.rowStep != step
            && (call.noted || rows.isEmpty() || rows.get(rows.size() - 1) != call.row))) {
      call.row = add(thread, call.site, spell(call));

      call.row.subject = call.callee.isStatic() ? "" : namer().object(call.arguments[0]);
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
    if (row != null) {

      row.touch(ref, slot, wrote);
    }
  }

  /** Every call that can wait looks at the thread's interrupt flag, which is not worth a row. */
  private boolean checksInterrupt(int thread, long ref, boolean wrote) {
    Pending call = stack(thread).peek();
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
    if (stack(thread).element().row == null
        && stack(thread).element().callee.owner.facts.watch() == Watch.CONCURRENT
        && result.isPresent()
        && stack(thread).element().callee.name.matches("contains.*|get|isEmpty|peek")) {
      callRow(
          thread); // such a look needs no synchronizing action, and is often the check before an
      // act
    }
    Pending call = stack(thread).pop();
    Type type = Type.getReturnType(call.callee.descriptor);
    if (call.row != null
        && (call.rowStep == step || (!rows.isEmpty() && rows.get(rows.size() - 1) == call.row))
        && result.isPresent()
        && type.getSort() != Type.VOID) {
      call.row.text += " -> " + namer().value(result.getAsLong(), type);
    }
  }

  @Override
  public void delayed(int thread, ThreadState.Store store, boolean landed) {
    Row row = landed ? delayed.remove(store) : callRow(thread);
    if (row != null && !landed) {
      row.remark = DELAYED;
      delayed.put(store, row);
    } else if (row != null
        && rows.contains(row)
        && rows.subList(rows.indexOf(row), rows.size()).stream()
            .allMatch(r -> r.thread == thread)) {
      row.remark = "";
    } else if (row != null) {
      add(thread, store.site(), "others now see " + row.text);
    }
  }

  boolean delayedAStore() {
    return rows.stream().anyMatch(row -> row.remark.equals(DELAYED));
  }

  private String spell(Pending call) {
    Method callee = call.callee;
    if (callee.owner.name.endsWith("/vm/Monitors")) {
      return (callee.name.equals("enter") ? "synchronized (" : "end of synchronized (")
          + namer().object(call.arguments[0])
          + ")";
    }
    String receiver =
        callee.isStatic() ? callee.owner.simpleName() : namer().object(call.arguments[0]);
    var text =
        new StringJoiner(
            ", ", (receiver.equals("this") ? "" : receiver + ".") + callee.name + "(", ")");
    int at = callee.isStatic() ? 0 : 1;
    for (Type type : Type.getArgumentTypes(callee.descriptor)) {
      boolean holder = type.getSort() == Type.ARRAY && type.getElementType().getSort() < Type.ARRAY;
      text.add(holder ? "..." : namer().value(call.arguments[at], type));
      at += type.getSize();
    }
    return text.toString();
  }
}
