package lockmark.machine.state;

import lockmark.machine.code.Body;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import org.jspecify.annotations.Nullable;

/** One running method. States share frames until one of them runs on in it. */
public final class Frame {
  public final Method method;
  public final Body body;
  public final long[] slots;
  public final @Nullable Frame caller;
  public final int depth;
  private final int zone;

  /** In a caller, the call that is running. */
  public int pc;

  public int sp;
  long owner;
  private final @Nullable Insn calledFrom;

  Frame(Method method, @Nullable Frame caller) {
    this.method = method;
    this.body = method.body();
    this.slots = new long[body.slots];
    this.caller = caller;
    this.depth = caller == null ? 0 : caller.depth + 1;
    this.zone =
        method.setsZone
            | (caller == null ? 0 : caller.zone & method.keepsZone)
            | (method.adds && caller != null && caller.insn().dropsResult ? Zone.COUNTING : 0);
    Insn from = caller == null ? null : caller.site();
    // A method reference that a pool's thread runs has no line of the student's below it.
    this.calledFrom =
        method.owner.writtenAt != null && (from == null || from.method.realm != Realm.STUDENT)
            ? method.owner.writtenAt
            : from;
    this.sp = body.locals;
  }

  Frame(Frame original) {
    method = original.method;
    body = original.body;
    slots = original.slots.clone();
    caller = original.caller;
    depth = original.depth;
    zone = original.zone;
    calledFrom = original.calledFrom;
    pc = original.pc;
    sp = original.sp;
  }

  /** Whether it is in any of these {@link lockmark.machine.code.Zone}s. */
  public boolean isIn(int zones) {
    return (zone & zones) != 0;
  }

  /** Whether its present access only serves to add to a counter. */
  public boolean isCounting() {
    return isIn(Zone.COUNTING) || insn().counts;
  }

  public Insn insn() {
    return body.code[pc];
  }

  /** The innermost instruction of the student's that is running, or failing that, the outermost. */
  public Insn site() {
    return method.realm == Realm.STUDENT || calledFrom == null ? insn() : calledFrom;
  }

  /**
   * The frame of the JDK method that the program called and that led here; null if there is none.
   */
  public @Nullable Frame entry() {
    for (Frame frame = this;
        frame.caller != null && !frame.method.owner.isProgram;
        frame = frame.caller) {
      if (frame.caller.method.owner.isProgram) {
        return frame;
      }
    }
    return null;
  }

  /** Replaces the operands from {@code at} on with a value that takes that many slots. */
  public void push(int at, long value, int width) {
    if (width > 0) {
      slots[at + width - 1] = 0;
      slots[at] = value;
    }
    sp = at + width;
  }
}
