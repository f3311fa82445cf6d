package lockmark.machine.run;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.CASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DCONST_1;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_1;
import static org.objectweb.asm.Opcodes.FCONST_2;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FRETURN;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.ICONST_2;
import static org.objectweb.asm.Opcodes.ICONST_3;
import static org.objectweb.asm.Opcodes.ICONST_4;
import static org.objectweb.asm.Opcodes.ICONST_5;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKEDYNAMIC;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import java.util.Arrays;
import java.util.OptionalLong;
import lockmark.machine.code.Body;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import lockmark.protocol.result.Kind;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** The loop over instructions: calls, returns, exceptions, and stopping at scheduling points. */
final class Interpreter {
  /** After this many rounds of loops without a scheduling point, the thread is given one. */
  private static final int ROUNDS_PER_STEP = 5_000;

  /**
   * The same for code that runs alone, and for the JDK's loops; such a call is taken to hang. The
   * limit lies between these two, above anything that the program's own constants count up to.
   */
  private static final int FEWEST_ROUNDS_ALONE = 500_000;

  private static final int MOST_ROUNDS_ALONE = 30_000_000;

  private static final int MAX_DEPTH = 3_000;

  private final Turn turn;
  private final Heap heap;
  private final Memory memory;
  private final Statics statics;
  private final ObjectInstructions objects;
  private final Linker linker;
  private final long roundsAlone;

  Interpreter(Turn turn, Heap heap, Memory memory) {
    this.turn = turn;
    this.heap = heap;
    this.memory = memory;
    roundsAlone =
        Math.min(
            MOST_ROUNDS_ALONE, FEWEST_ROUNDS_ALONE + 8 * turn.classes.survey().largestConstant());
    statics = new Statics(turn, heap, this::callAlone);
    objects = new ObjectInstructions(turn, heap, memory, statics);
    linker =
        new Linker(turn, heap, memory, statics, new Mirrors(turn.classes, heap, this::callStatic));
  }

  private long callStatic(Klass type, @Nullable String signature) {
    statics.of(type);
    return signature == null ? 0 : callAlone(type.method(signature));
  }

  /** Runs a method to its end, within the instruction that needs it. */
  long callAlone(Method method, long... arguments) {
    boolean wasAlone = turn.alone;
    boolean wasPrepaid = turn.prepaid;
    Step outer = turn.step;
    Step inner = new Step();
    turn.alone = true;
    turn.step = inner;
    try {
      statics.of(method.owner);
      Frame frame = turn.state.newFrame(method, null);
      System.arraycopy(arguments, 0, frame.slots, 0, arguments.length);
      Frame stuck = run(frame);
      if (stuck != null && method.realm == Realm.STUDENT && inner.ending == Step.Ending.PAUSED) {
        throw new Misconduct(
            Kind.DEADLOCK,
            "the static initializer of " + method.owner.simpleName() + " never returns",
            stuck.site());
      } else if (stuck != null) {
        throw new Unmodelled(
            "an initializer of " + method.owner.binaryName() + " that waits or does not end");
      } else if (inner.ending == Step.Ending.THREW) {
        throw new Thrown(inner.value);
      }
      return inner.value;
    } finally {
      turn.alone = wasAlone;
      turn.prepaid = wasPrepaid;
      turn.step = outer;
    }
  }

  /**
   * Runs on from the frame. Gives the frame where the thread stopped, or null if its call ended.
   */
  @Nullable Frame run(Frame start) {
    Frame frame = turn.state.editFrame(start);
    int ownRounds = 0;
    int rounds = 0;
    while (frame != null) {
      try {
        Insn insn = runInFrame(frame);
        if (turn.stopped) {
          return frame;
        } else if (insn.opcode >= INVOKEVIRTUAL && insn.opcode <= INVOKEDYNAMIC) {
          frame = invoke(frame, insn);
        } else if (insn.opcode >= IRETURN && insn.opcode <= RETURN) {
          frame = leave(frame);
        } else if (turn.state.isTooLarge()) {
          throw Misconduct.outOfMemory(frame);
        } else if (++rounds > roundsAlone
            || (!turn.alone
                && frame.method.realm == Realm.STUDENT
                && ++ownRounds > ROUNDS_PER_STEP)) {
          // A loop in the JDK that runs this long is the submission's doing, and counts as its
          // work.
          turn.tally.ownInstructions += rounds - ownRounds > ROUNDS_PER_STEP ? 10L * rounds : 0;
          turn.step.site = turn.step.site == null ? frame.site() : turn.step.site;
          return frame;
        }
        if (turn.stopped) {
          return frame;
        }
      } catch (Thrown thrown) {
        rounds += frame == null ? 0 : frame.depth;
        ownRounds += frame == null ? 0 : frame.depth;
        frame = unwind(requireNonNull(frame), thrown.ref);
      }
    }
    return null;
  }

  /**
   * Runs up to a call or a return, through a backward jump, or until stopped; gives that
   * instruction.
   */
  private Insn runInFrame(Frame f) {
    Insn[] code = f.body.code;
    long[] s = f.slots;
    for (int count = 1; ; count++) {
      Insn insn = code[f.pc];
      int opcode = insn.opcode;
      int next = f.pc + 1;
      switch (opcode) {
        case NOP -> {}
        case ILOAD, FLOAD, ALOAD -> s[f.sp++] = s[(int) insn.operand];
        case LLOAD, DLOAD -> ObjectInstructions.push(f, f.sp, s[(int) insn.operand], 2);
        case ISTORE, FSTORE, ASTORE -> s[(int) insn.operand] = s[--f.sp];
        case LSTORE, DSTORE -> {
          f.sp -= 2;
          s[(int) insn.operand] = s[f.sp];
        }
        case IINC ->
            s[(int) insn.operand] = (int) (s[(int) insn.operand] + ((IincInsnNode) insn.node).incr);
        case ACONST_NULL -> s[f.sp++] = 0;
        case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
            s[f.sp++] = (long) opcode - ICONST_0;
        case BIPUSH, SIPUSH -> s[f.sp++] = insn.operand;
        case LCONST_0, LCONST_1, FCONST_0, FCONST_1, FCONST_2, DCONST_0, DCONST_1, LDC ->
            constant(f, insn);
        case GETFIELD, GETSTATIC -> objects.getField(f, insn);
        case PUTFIELD, PUTSTATIC -> objects.putField(f, insn);
        case IALOAD, LALOAD, FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD ->
            objects.loadCell(f, opcode);
        case IASTORE, LASTORE, FASTORE, DASTORE, AASTORE, BASTORE, CASTORE, SASTORE ->
            objects.storeCell(f, opcode);
        case NEW, NEWARRAY, ANEWARRAY, MULTIANEWARRAY, ARRAYLENGTH, CHECKCAST, INSTANCEOF ->
            objects.other(f, insn);
        case IFEQ,
            IFNE,
            IFLT,
            IFGE,
            IFGT,
            IFLE,
            IF_ICMPEQ,
            IF_ICMPNE,
            IF_ICMPLT,
            IF_ICMPGE,
            IF_ICMPGT,
            IF_ICMPLE,
            IF_ACMPEQ,
            IF_ACMPNE,
            IFNULL,
            IFNONNULL,
            GOTO,
            TABLESWITCH,
            LOOKUPSWITCH ->
            next = Branches.next(insn, f);
        case IRETURN,
            LRETURN,
            FRETURN,
            DRETURN,
            ARETURN,
            RETURN,
            INVOKEVIRTUAL,
            INVOKESPECIAL,
            INVOKESTATIC,
            INVOKEINTERFACE,
            INVOKEDYNAMIC ->
            next = f.pc;
        case ATHROW -> {
          heap.use(s[f.sp - 1], f);
          throw new Thrown(s[f.sp - 1]);
        }
        default -> {
          if (Arithmetic.dividesByZero(opcode, s, f.sp)) {
            throw heap.raise("java/lang/ArithmeticException", "/ by zero", f);
          }
          f.sp = Arithmetic.apply(opcode, s, f.sp);
        }
      }
      if (!turn.stopped) {
        f.pc = next;
      }
      if (f.pc <= insn.index) {
        turn.count(f, count);
        turn.tally.ownInstructions += f.method.realm == Realm.STUDENT ? count : 0;
        return insn;
      }
    }
  }

  private void constant(Frame frame, Insn insn) {
    int opcode = insn.opcode;
    Object value;
    if (insn.node instanceof LdcInsnNode pooled) {
      value = pooled.cst;
    } else if (opcode <= LCONST_1) {
      value = (long) (opcode - LCONST_0);
    } else if (opcode <= FCONST_2) {
      value = (float) (opcode - FCONST_0);
    } else {
      value = (double) (opcode - DCONST_0);
    }
    if (insn.operand == 0) {
      insn.operand = heap.constant(value);
    }
    ObjectInstructions.push(
        frame, frame.sp, insn.operand, value instanceof Long || value instanceof Double ? 2 : 1);
  }

  private Frame invoke(Frame frame, Insn insn) {
    Method target = linker.target(frame, insn);
    int base = frame.sp - target.argumentSlots;
    Observer observer = observerOf(frame, target);
    if (observer != null) {
      observer.entered(turn.thread, insn, target, Arrays.copyOfRange(frame.slots, base, frame.sp));
    }
    if (!target.hasCode() || (target.owner.isLedger && !turn.alone)) {
      OptionalLong result = OptionalLong.empty();
      try {
        long value =
            target.hasCode()
                ? keepBooks(target, frame, base)
                : linker.nativeOf(target).call(frame, base);
        if (!turn.stopped) {
          ObjectInstructions.push(frame, base, value, target.resultSlots);
          frame.pc++;
          result = observer == null ? result : OptionalLong.of(value);
        }
      } finally {
        if (observer != null) {
          observer.left(turn.thread, result);
        }
      }
      return frame;
    } else if (frame.depth >= MAX_DEPTH) {
      throw heap.raise("java/lang/StackOverflowError", null, frame);
    }
    Frame callee = turn.state.newFrame(target, frame);
    System.arraycopy(frame.slots, base, callee.slots, 0, target.argumentSlots);
    frame.sp = base;
    turn.prepaid &= callee.oneStep;
    return callee;
  }

  /** A ledger notes when calls begin and end, by which time their stores count as seen. */
  private long keepBooks(Method method, Frame caller, int base) {
    memory.drain();
    return callAlone(method, Arrays.copyOfRange(caller.slots, base, caller.sp));
  }

  private @Nullable Observer observerOf(Frame caller, Method callee) {
    return turn.observer != null
            && caller.method.realm == Realm.STUDENT
            && callee.realm != Realm.STUDENT
        ? turn.observer
        : null;
  }

  private @Nullable Frame leave(Frame frame) {
    int width = frame.method.resultSlots;
    long value = width == 0 ? 0 : frame.slots[frame.sp - width];
    if (frame.caller == null
        && turn.settings.landsStoresOnReturn()
        && !turn.alone
        && !turn.strand.buffer.isEmpty()) {
      if (!turn.pay(frame)) {
        return frame;
      }
      memory.drain();
    }
    Frame caller =
        returnFrom(frame, turn.observer == null ? OptionalLong.empty() : OptionalLong.of(value));
    if (caller == null) {
      turn.step.ending = Step.Ending.RETURNED;
      turn.step.value = value;
      return null;
    }
    ObjectInstructions.push(caller, caller.sp, value, width);
    caller.pc++;
    return caller;
  }

  private @Nullable Frame returnFrom(Frame frame, OptionalLong result) {
    if (frame.caller == null) {
      return null;
    }
    Observer observer = observerOf(frame.caller, frame.method);
    if (observer != null) {
      observer.left(turn.thread, result);
    }
    turn.prepaid &= frame.caller.oneStep;
    return turn.state.editFrame(frame.caller);
  }

  private @Nullable Frame unwind(Frame from, long exception) {
    Klass type = heap.get(exception).type;
    for (Frame frame = from; frame != null; frame = returnFrom(frame, OptionalLong.empty())) {
      for (Body.Handler handler : frame.body.handlers) {
        if (handler.covers(frame.pc)
            && (handler.type() == null || type.isSubtypeOf(turn.classes.named(handler.type())))) {
          frame.pc = handler.target();
          ObjectInstructions.push(frame, frame.body.locals, exception, 1);
          return frame;
        }
      }
    }
    turn.step.ending = Step.Ending.THREW;
    turn.step.value = exception;
    return null;
  }
}
