package lockmark.adoption;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Follows the readings of the clock through one method, and what is computed from them. */
final class ClockFlow extends BasicInterpreter {
  /** These types stand for a time that takes one slot, and for one that takes two. */
  private static final BasicValue SMALL = new BasicValue(Type.CHAR_TYPE);

  private static final BasicValue WIDE =
      new BasicValue(Type.getObjectType("time")) {
        @Override
        public int getSize() {
          return 2;
        }
      };

  /** Whether a time is compared, kept or passed on, and not only printed or used as a seed. */
  boolean isUsed;

  /** Whether it divides by a time, or one floating-point variable by another. */
  boolean divides;

  private ClockFlow() {
    super(Opcodes.ASM9);
  }

  static ClockFlow of(String owner, MethodNode method) {
    var flow = new ClockFlow();
    try {
      var unused = new Analyzer<>(flow).analyze(owner, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException("javac has written a method that does not verify", e);
    }
    return flow;
  }

  private static boolean isTime(BasicValue value) {
    return SMALL.equals(value) || WIDE.equals(value);
  }

  private @Nullable BasicValue derived(@Nullable BasicValue result) {
    isUsed |= result == null;
    return result == null ? null : result.getSize() == 2 ? WIDE : SMALL;
  }

  @Override
  public @Nullable BasicValue unaryOperation(AbstractInsnNode node, BasicValue value)
      throws AnalyzerException {
    BasicValue result = super.unaryOperation(node, value);
    return isTime(value) ? derived(result) : result;
  }

  @Override
  public @Nullable BasicValue binaryOperation(
      AbstractInsnNode node, BasicValue first, BasicValue second) throws AnalyzerException {
    BasicValue result = super.binaryOperation(node, first, second);
    boolean floating = node.getOpcode() == Opcodes.DDIV || node.getOpcode() == Opcodes.FDIV;
    divides |=
        (node.getOpcode() == Opcodes.LDIV && isTime(second))
            || (floating && node.getPrevious().getOpcode() != Opcodes.LDC);
    return isTime(first) || isTime(second) ? derived(result) : result;
  }

  @Override
  public @Nullable BasicValue ternaryOperation(
      AbstractInsnNode node, BasicValue array, BasicValue index, BasicValue value) {
    // An array of objects is taken for the arguments of a printf.
    isUsed |= isTime(value) && node.getOpcode() != Opcodes.AASTORE;
    return null;
  }

  @Override
  public @Nullable BasicValue naryOperation(
      AbstractInsnNode node, List<? extends BasicValue> values) throws AnalyzerException {
    BasicValue result = super.naryOperation(node, values);
    if (!(node instanceof MethodInsnNode call)) {
      return result;
    } else if (call.name.matches("nanoTime|currentTimeMillis")
        || (call.owner.startsWith("java/time/") && call.name.equals("now"))) {
      return derived(result);
    } else if (values.stream().noneMatch(ClockFlow::isTime)
        || call.owner.matches(
            "java/(io/Print|lang/String|util/logging/|util/Random).*|.*/Logger")) {
      return result;
    }
    isUsed |= !call.owner.matches("java/(lang|time)/.*|java/util/concurrent/TimeUnit");
    return derived(result);
  }

  @Override
  public BasicValue merge(BasicValue first, BasicValue second) {
    boolean either = first.getSize() == second.getSize() && (isTime(first) || isTime(second));
    return either ? (first.getSize() == 2 ? WIDE : SMALL) : super.merge(first, second);
  }
}
