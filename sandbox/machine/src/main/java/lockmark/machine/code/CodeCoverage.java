package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.JumpInsnNode;

/**
 * Which of the submission's instructions have run, and which have done so in a search, where other
 * threads could come between. An instruction has two ways out, on to the next or by a jump, which
 * are kept apart so that a branch counts twice.
 */
public final class CodeCoverage {
  private static final int RAN_ON = 1;
  private static final int JUMPED = 2;
  private static final int RAN = RAN_ON | JUMPED;

  /** The same two bits, shifted so far, say that it happened in a search. */
  private static final int SEARCHED = 2;

  /** A way out of an instruction. */
  public record Exit(Insn insn, boolean jumps) {}

  /** By class, name and descriptor: some bits for each instruction. */
  private final Map<String, byte[]> methods = new HashMap<>();

  private @Nullable Set<Exit> unsearched;

  byte[] of(Method method, int length) {
    return methods.computeIfAbsent(
        method.owner.name + "." + method.signature, key -> new byte[length]);
  }

  /** Whether there is nothing new to note about leaving the instruction in that way. */
  public static boolean isSearched(byte bits, boolean jumps) {
    return (bits & (jumps ? JUMPED : RAN_ON) << SEARCHED) != 0;
  }

  public void note(byte[] seen, Insn insn, boolean jumps, boolean inSearch) {
    int way = jumps ? JUMPED : RAN_ON;
    seen[insn.index] |= (byte) (inSearch ? way | way << SEARCHED : way);
    if (unsearched != null) {
      unsearched.add(new Exit(insn, jumps));
    }
  }

  /**
   * From now on, adds to the set each exit that is taken and had not been in a search. Null ends
   * that.
   */
  public void collect(@Nullable Set<Exit> into) {
    unsearched = into;
  }

  /** Adds what another machine has seen of the same program. */
  public void add(CodeCoverage other) {
    other.methods.forEach(
        (method, theirs) -> {
          byte[] own = methods.computeIfAbsent(method, key -> new byte[theirs.length]);
          for (int i = 0; i < own.length; i++) {
            own[i] |= theirs[i];
          }
        });
  }

  /** The method's lines of which nothing has run. */
  public static Set<Integer> unreachedLines(Body body) {
    return linesWithout(body, RAN);
  }

  /** Whether all the method's lines have run in a search, and each of its branches both ways. */
  public static boolean isFullySearched(Body body) {
    byte[] seen = requireNonNull(body.seen);
    return linesWithout(body, RAN << SEARCHED).isEmpty()
        && written(body)
            .filter(insn -> insn.node instanceof JumpInsnNode && insn.opcode != Opcodes.GOTO)
            .allMatch(
                insn -> isSearched(seen[insn.index], true) && isSearched(seen[insn.index], false));
  }

  /** A jump alone is no line's work: javac puts some on a closing brace. */
  private static Set<Integer> linesWithout(Body body, int bits) {
    byte[] seen = requireNonNull(body.seen);
    Set<Integer> lines = new TreeSet<>();
    written(body)
        .filter(insn -> insn.opcode != Opcodes.GOTO && insn.line > 0)
        .forEach(insn -> lines.add(insn.line));
    Arrays.stream(body.code)
        .filter(insn -> (seen[insn.index] & bits) != 0)
        .forEach(insn -> lines.remove(insn.line));
    return lines;
  }

  /** Leaves out the handlers that javac adds for {@code synchronized} and {@code finally}. */
  private static Stream<Insn> written(Body body) {
    var added = new BitSet();
    for (Body.Handler handler : body.handlers) {
      if (handler.type() == null) {
        added.set(handler.target(), rethrow(body.code, handler.target()) + 1);
      }
    }
    return Arrays.stream(body.code).filter(insn -> !added.get(insn.index));
  }

  /** Where the handler throws again what it stored at its start, or its start if it never does. */
  private static int rethrow(Insn[] code, int start) {
    for (int i = start + 2; i < code.length; i++) {
      if (code[i].opcode == Opcodes.ATHROW
          && code[i - 1].opcode == Opcodes.ALOAD
          && code[i - 1].operand == code[start].operand) {
        return i;
      }
    }
    return start;
  }
}
