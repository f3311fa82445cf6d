package lockmark.machine.state;

import lockmark.machine.code.Body;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import org.jspecify.annotations.Nullable;

/** One running method. States share frames until one of them runs on in it. */
public final class Frame {
  public final Method method;
  public final Body body;
  public final long[] slots;
  public final @Nullable Frame caller;
  public final int depth;

  /** Whether this frame is inside a call of an atomic class. */
  public final boolean oneStep;

  /** Whether this frame, or one of its callers, runs the submission's code. */
  public final boolean forStudent;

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
    this.oneStep =
        method.isOneStep || (caller != null && caller.oneStep && method.realm != Realm.STUDENT);
    this.calledFrom = caller == null ? null : caller.site();
    this.sp = body.locals;
    this.forStudent = method.realm == Realm.STUDENT || (caller != null && caller.forStudent);
  }

  Frame(Frame original) {
    method = original.method;
    body = original.body;
    slots = original.slots.clone();
    caller = original.caller;
    depth = original.depth;
    oneStep = original.oneStep;
    forStudent = original.forStudent;
    calledFrom = original.calledFrom;
    pc = original.pc;
    sp = original.sp;
  }

  public Insn insn() {
    return body.code[pc];
  }

  /** The innermost instruction of the student's that is running, or failing that, any. */
  public Insn site() {
    return method.realm == Realm.STUDENT || calledFrom == null ? insn() : calledFrom;
  }
}
