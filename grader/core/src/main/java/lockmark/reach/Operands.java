package lockmark.reach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Where each instruction of a method gets its operands: from a {@link Site}, or from a parameter.
 * Local variables, copies and casts are looked through.
 */
final class Operands {
  private final List<Object> parameters = new ArrayList<>();
  private final Map<AbstractInsnNode, List<Set<Object>>> operands = new HashMap<>();

  Operands(Code method) {
    var recorder =
        new SourceInterpreter(Opcodes.ASM9) {
          @Override
          public SourceValue newParameterValue(boolean isInstance, int local, Type type) {
            AbstractInsnNode marker = new InsnNode(Opcodes.NOP);
            parameters.add(new Site(method, marker));
            return new SourceValue(type.getSize(), marker);
          }

          @Override
          public SourceValue copyOperation(AbstractInsnNode at, SourceValue value) {
            return value;
          }

          @Override
          public SourceValue unaryOperation(AbstractInsnNode at, SourceValue value) {
            if (at.getOpcode() == Opcodes.CHECKCAST) {
              return value;
            }
            note(method, at, List.of(value));
            return super.unaryOperation(at, value);
          }

          @Override
          public SourceValue binaryOperation(AbstractInsnNode at, SourceValue a, SourceValue b) {
            note(method, at, List.of(a, b));
            return super.binaryOperation(at, a, b);
          }

          @Override
          public SourceValue ternaryOperation(
              AbstractInsnNode at, SourceValue a, SourceValue b, SourceValue c) {
            note(method, at, List.of(a, b, c));
            return super.ternaryOperation(at, a, b, c);
          }

          @Override
          public SourceValue naryOperation(AbstractInsnNode at, List<? extends SourceValue> all) {
            note(method, at, all);
            return super.naryOperation(at, all);
          }
        };
    try {
      new Analyzer<>(recorder).analyze(method.owner().name, method.node());
    } catch (AnalyzerException e) {
      throw new IllegalStateException("cannot follow the values in " + method.name(), e);
    }
  }

  /**
   * The analyzer comes back to an instruction whenever its inputs grow, so the last visit holds.
   */
  private void note(Code method, AbstractInsnNode at, List<? extends SourceValue> values) {
    List<Set<Object>> sources = new ArrayList<>();
    for (SourceValue value : values) {
      Set<Object> sites = new HashSet<>();
      value.insns.forEach(source -> sites.add(new Site(method, source)));
      sources.add(sites);
    }
    operands.put(at, sources);
  }

  /** What stands for each parameter, the receiver first. */
  List<Object> parameters() {
    return parameters;
  }

  /** For each operand, all that may have produced it. */
  List<Set<Object>> of(Site site) {
    return operands.getOrDefault(site.instruction(), List.of());
  }
}
