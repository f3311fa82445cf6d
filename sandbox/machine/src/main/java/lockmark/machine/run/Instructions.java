package lockmark.machine.run;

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
import static org.objectweb.asm.Opcodes.DUP;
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
import static org.objectweb.asm.Opcodes.IADD;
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
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RET;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SALOAD;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import lockmark.machine.code.CodeCoverage;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.memory.Strings;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Thrown;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Runs the instructions of one frame. The commonest are done in place, for speed. */
final class Instructions {
  private final CurrentStep current;
  private final Strings strings;
  private final ObjectInstructions objects;

  Instructions(Services services, ObjectInstructions objects) {
    current = services.current();
    strings = services.strings();
    this.objects = objects;
  }

  /**
   * Runs up to a call or a return, through a backward jump, or until stopped; gives that
   * instruction.
   */
  Insn run(Frame frame) {
    Insn[] code = frame.body.code;
    long[] s = frame.slots;
    int sp = frame.sp;
    int pc = frame.pc;
    byte[] seen = frame.body.seen;
    for (int count = 1; ; count++) {
      Insn insn = code[pc++];
      int operand = (int) insn.operand;
      switch (insn.opcode) {
        case ILOAD, FLOAD, ALOAD -> s[sp++] = s[operand];
        case ISTORE, FSTORE, ASTORE -> s[operand] = s[--sp];
        case LLOAD, DLOAD -> {
          s[sp++] = s[operand];
          s[sp++] = 0;
        }
        case LSTORE, DSTORE -> {
          sp -= 2;
          s[operand] = s[sp];
        }
        case IINC -> s[operand] = (int) (s[operand] + ((IincInsnNode) insn.node).incr);
        case ACONST_NULL -> s[sp++] = 0;
        case ICONST_M1, ICONST_0, ICONST_1, ICONST_2, ICONST_3, ICONST_4, ICONST_5 ->
            s[sp++] = (long) insn.opcode - ICONST_0;
        case BIPUSH, SIPUSH -> s[sp++] = operand;
        case POP -> sp--;
        case DUP -> {
          s[sp] = s[sp - 1];
          sp++;
        }
        case IADD, ISUB -> {
          sp--;
          if (current.observer != null && insn.opcode == ISUB) {
            frame.pc = insn.index;
            current.compared(frame, s[sp - 1], s[sp]);
          }
          s[sp - 1] = (int) (insn.opcode == IADD ? s[sp - 1] + s[sp] : s[sp - 1] - s[sp]);
        }
        case GOTO -> pc = operand;
        case IFEQ, IFNULL -> pc = s[--sp] == 0 ? operand : pc;
        case IFNE, IFNONNULL -> pc = s[--sp] != 0 ? operand : pc;
        case IFLT, IFGE, IFGT, IFLE -> pc = Branches.holds(insn.opcode, s[--sp], 0) ? operand : pc;
        case IF_ICMPEQ,
            IF_ICMPNE,
            IF_ICMPLT,
            IF_ICMPGE,
            IF_ICMPGT,
            IF_ICMPLE,
            IF_ACMPEQ,
            IF_ACMPNE -> {
          sp -= 2;
          if (current.observer != null && insn.opcode >= IF_ICMPLT && insn.opcode <= IF_ICMPLE) {
            frame.pc = insn.index;
            current.compared(frame, s[sp], s[sp + 1]);
          }
          pc = Branches.holds(insn.opcode, s[sp], s[sp + 1]) ? operand : pc;
        }
        case TABLESWITCH, LOOKUPSWITCH -> pc = Branches.select(insn, s[--sp]);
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
            pc--;
        default -> {
          frame.sp = sp;
          frame.pc = insn.index;
          other(frame, insn);
          sp = frame.sp;
          pc = current.stopped ? insn.index : pc;
        }
      }
      if (seen != null
          && !CodeCoverage.isSearched(seen[insn.index], pc != insn.index + 1)
          && !current.stopped) {
        current.classes.coverage.note(seen, insn, pc != insn.index + 1, current.isInSearch());
      }
      if (seen != null
          && current.observer != null
          && insn.isTest()
          && current.observer.reverses(insn)) {
        pc = pc == operand ? insn.index + 1 : operand;
      }
      if (pc <= insn.index) {
        frame.sp = sp;
        frame.pc = pc;
        current.count(frame, count);
        return insn;
      }
    }
  }

  private void other(Frame frame, Insn insn) {
    int opcode = insn.opcode;
    switch (opcode) {
      case NOP -> {}
      case LCONST_0, LCONST_1, FCONST_0, FCONST_1, FCONST_2, DCONST_0, DCONST_1, LDC ->
          constant(frame, insn);
      case GETFIELD -> objects.getField(frame, insn);
      case GETSTATIC -> objects.getStatic(frame, insn);
      case PUTFIELD, PUTSTATIC -> objects.putField(frame, insn);
      case IALOAD, LALOAD, FALOAD, DALOAD, AALOAD, BALOAD, CALOAD, SALOAD ->
          objects.loadElement(frame, opcode);
      case IASTORE, LASTORE, FASTORE, DASTORE, AASTORE, BASTORE, CASTORE, SASTORE ->
          objects.storeElement(frame, opcode);
      case NEW, NEWARRAY, ANEWARRAY, MULTIANEWARRAY, ARRAYLENGTH, CHECKCAST, INSTANCEOF, ATHROW ->
          objects.other(frame, insn);
      case JSR, RET -> throw new Unmodelled("class files from before Java 6");
      default -> {
        if (Arithmetic.dividesByZero(opcode, frame.slots, frame.sp)) {
          throw new Thrown(ArithmeticException.class, "/ by zero");
        } else if (opcode == LCMP || opcode == LSUB) {
          current.compared(frame, frame.slots[frame.sp - 4], frame.slots[frame.sp - 2]);
        }
        frame.sp = Arithmetic.apply(opcode, frame.slots, frame.sp);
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
      insn.operand = strings.constant(value);
    }
    frame.push(frame.sp, insn.operand, value instanceof Long || value instanceof Double ? 2 : 1);
  }
}
