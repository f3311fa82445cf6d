package lockmark.machine.run;

import static java.util.stream.Collectors.joining;
import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.SALOAD;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Method;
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

/** Says what was null, much as a real JVM does in a {@code NullPointerException}'s message. */
final class NullMessages {
  private final MethodNode method;
  private final org.objectweb.asm.tree.analysis.Frame<SourceValue>[] frames;

  private NullMessages(Method method) throws AnalyzerException {
    this.method = method.body().source;
    frames = new Analyzer<>(new SourceInterpreter()).analyze(method.owner.name, this.method);
  }

  static @Nullable String of(Insn insn) {
    if (insn.nullMessage == null) {
      try {
        insn.nullMessage = new NullMessages(insn.method).describe(insn.node);
      } catch (AnalyzerException e) {
        insn.nullMessage = "";
      }
    }
    return insn.nullMessage.isEmpty() ? null : insn.nullMessage;
  }

  private String describe(AbstractInsnNode node) {
    int opcode = node.getOpcode();
    if (node instanceof FieldInsnNode field) {
      return because(
          (opcode == GETFIELD ? "read" : "assign") + " field \"" + field.name + "\"",
          node,
          opcode == GETFIELD ? 0 : 1);
    } else if (node instanceof MethodInsnNode call
        && opcode != INVOKESTATIC
        && !call.owner.endsWith("/VarHandle")) {
      return because(
          "invoke \"" + spell(call) + "\"", node, Type.getArgumentTypes(call.desc).length);
    } else if (node instanceof MethodInsnNode call) {
      return call.owner.startsWith(Classes.PRIMITIVES)
          ? because("enter synchronized block", node, 0)
          : "";
    }
    return opcode == ARRAYLENGTH
        ? because("read the array length", node, 0)
        : opcode == ATHROW
            ? because("throw exception", node, 0)
            : opcode <= SALOAD
                ? because("load from an array", node, 1)
                : because("store to an array", node, 2);
  }

  private String because(String action, AbstractInsnNode node, int fromTop) {
    AbstractInsnNode source = producer(node, fromTop);
    String name = name(source);
    return "Cannot "
        + action
        + (name == null
            ? ""
            : " because "
                + (source instanceof MethodInsnNode ? "the return value of \"" : "\"")
                + name
                + "\" is null");
  }

  private @Nullable AbstractInsnNode producer(AbstractInsnNode node, int fromTop) {
    var frame = frames[method.instructions.indexOf(node)];
    Set<AbstractInsnNode> sources = frame.getStack(frame.getStackSize() - 1 - fromTop).insns;
    AbstractInsnNode only = sources.size() == 1 ? sources.iterator().next() : null;
    return only != null && (only.getOpcode() == DUP || only.getOpcode() == CHECKCAST)
        ? producer(only, 0)
        : only;
  }

  private @Nullable String name(@Nullable AbstractInsnNode node) {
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

  private static String spell(MethodInsnNode call) {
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
