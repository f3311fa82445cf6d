package lockmark.machine.code;

import static java.util.stream.Collectors.joining;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Says where in the source a method's operands come from. */
public final class OperandSources {
  private final MethodNode method;
  private final org.objectweb.asm.tree.analysis.Frame<SourceValue>[] frames;

  public OperandSources(Method method) throws AnalyzerException {
    this.method = method.body().source;
    frames = new Analyzer<>(new SourceInterpreter()).analyze(method.owner.name, this.method);
  }

  /** The one instruction that made that operand, if there is just one. */
  public @Nullable AbstractInsnNode producer(AbstractInsnNode node, int fromTop) {
    var frame = frames[method.instructions.indexOf(node)];
    Set<AbstractInsnNode> sources = frame.getStack(frame.getStackSize() - 1 - fromTop).insns;
    AbstractInsnNode only = sources.size() == 1 ? sources.iterator().next() : null;
    if (only != null && only.getOpcode() == DUP2 && fromTop < 2) {
      return producer(only, fromTop); // as in cells[i]++
    }
    return only != null && (only.getOpcode() == DUP || only.getOpcode() == CHECKCAST)
        ? producer(only, 0)
        : only;
  }

  /** The variable, cell or call whose value the instruction pushes. */
  public @Nullable String name(@Nullable AbstractInsnNode node) {
    if (node instanceof VarInsnNode local && method.localVariables != null) {
      InsnList code = method.instructions;
      return method.localVariables.stream()
          .filter(
              v ->
                  v.index == local.var
                      && code.indexOf(v.start) <= code.indexOf(node)
                      && code.indexOf(node) < code.indexOf(v.end))
          .map(v -> v.name)
          .findFirst()
          .orElse(null);
    } else if (node instanceof FieldInsnNode field) {
      String holder =
          field.getOpcode() == GETSTATIC ? field.owner.replace('/', '.') : name(producer(node, 0));
      return holder == null ? field.name : holder + "." + field.name;
    } else if (node != null && node.getOpcode() == AALOAD) {
      String array = name(producer(node, 1));
      return array == null
          ? null
          : array + "[" + Objects.requireNonNullElse(name(producer(node, 0)), "...") + "]";
    }
    return node instanceof MethodInsnNode call ? spell(call) : null;
  }

  public static String spell(MethodInsnNode call) {
    String parameters =
        Stream.of(Type.getArgumentTypes(call.desc)).map(Type::getClassName).collect(joining(", "));
    return (Type.getObjectType(call.owner).getClassName()
            + "."
            + call.name
            + "("
            + parameters
            + ")")
        .replaceAll("java\\.lang\\.(Object|String)\\b", "$1");
  }
}
