package lockmark.reach;

import java.util.Objects;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One instruction of a method. */
public record Site(Code method, AbstractInsnNode instruction) {

  /** The source file's path; empty for code that Lockmark generated or supplied. */
  public String file() {
    return Objects.requireNonNullElse(method.owner().sourceFile, "");
  }

  public int line() {
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return 1;
  }

  public int opcode() {
    return instruction.getOpcode();
  }

  /** The position in the method, comparable with {@link #indexOf}. */
  public int index() {
    return indexOf(instruction);
  }

  public int indexOf(AbstractInsnNode other) {
    return method.node().instructions.indexOf(other);
  }

  /** The instruction before this one; the first is its own predecessor. */
  public Site previous() {
    AbstractInsnNode at = instruction.getPrevious();
    while (at != null && at.getOpcode() < 0) {
      at = at.getPrevious();
    }
    return at == null ? this : new Site(method, at);
  }

  /** The instruction after this one; the last is its own successor. */
  public Site next() {
    AbstractInsnNode at = instruction.getNext();
    while (at != null && at.getOpcode() < 0) {
      at = at.getNext();
    }
    return at == null ? this : new Site(method, at);
  }

  public boolean readsField() {
    return opcode() == Opcodes.GETFIELD || opcode() == Opcodes.GETSTATIC;
  }

  public boolean writesField() {
    return opcode() == Opcodes.PUTFIELD || opcode() == Opcodes.PUTSTATIC;
  }

  /** The method that this instruction calls, or makes a lambda or a method reference of. */
  public Optional<Handle> target() {
    if (instruction instanceof MethodInsnNode call) {
      int tag =
          switch (opcode()) {
            case Opcodes.INVOKESTATIC -> Opcodes.H_INVOKESTATIC;
            case Opcodes.INVOKESPECIAL -> Opcodes.H_INVOKESPECIAL;
            case Opcodes.INVOKEINTERFACE -> Opcodes.H_INVOKEINTERFACE;
            default -> Opcodes.H_INVOKEVIRTUAL;
          };
      return Optional.of(new Handle(tag, call.owner, call.name, call.desc, call.itf));
    }
    if (instruction instanceof InvokeDynamicInsnNode dynamic
        && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
      return Optional.of((Handle) dynamic.bsmArgs[1]);
    }
    return Optional.empty();
  }

  /** The declared type of the value that this pushes, where the instruction alone tells. */
  public Optional<Type> pushedType() {
    if (instruction instanceof FieldInsnNode field && readsField()) {
      return Optional.of(Type.getType(field.desc));
    }
    if (instruction instanceof MethodInsnNode call) {
      return Optional.of(
          call.name.equals("<init>")
              ? Type.getObjectType(call.owner)
              : Type.getReturnType(call.desc));
    }
    if (instruction instanceof TypeInsnNode cast && opcode() == Opcodes.CHECKCAST) {
      return Optional.of(Type.getObjectType(cast.desc));
    }
    if (instruction instanceof LdcInsnNode constant) {
      return Optional.of(Type.getType(constant.cst instanceof String ? String.class : Class.class));
    }
    if (instruction instanceof VarInsnNode load
        && opcode() == Opcodes.ALOAD
        && method.node().localVariables != null) {
      return method.node().localVariables.stream()
          .filter(local -> local.index == load.var)
          .filter(local -> indexOf(local.start) <= index() && index() < indexOf(local.end))
          .map(local -> Type.getType(local.desc))
          .findFirst();
    }
    return Optional.empty();
  }
}
