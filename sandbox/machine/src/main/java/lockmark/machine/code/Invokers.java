package lockmark.machine.code;

import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/**
 * Writes the classes through which reflection calls a method or a constructor, or reaches a field.
 */
final class Invokers {
  private static final Type OBJECT = Type.getType(Object.class);

  private Invokers() {}

  /** An implementation of {@code Members.Invoker}. */
  static byte[] write(String name, Handle member) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        0,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Classes.PRIMITIVES + "Members$Invoker"});
    String descriptor = Type.getMethodDescriptor(OBJECT, OBJECT, OBJECT);
    var code =
        new GeneratorAdapter(
            writer.visitMethod(Opcodes.ACC_PUBLIC, "apply", descriptor, null, null),
            Opcodes.ACC_PUBLIC,
            "apply",
            descriptor);
    Type owner = Type.getObjectType(member.getOwner());
    int tag = member.getTag();
    if (tag == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
    } else if (tag != Opcodes.H_GETSTATIC
        && tag != Opcodes.H_PUTSTATIC
        && tag != Opcodes.H_INVOKESTATIC) {
      code.loadArg(0);
    }
    boolean reads = tag <= Opcodes.H_GETSTATIC;
    boolean isField = tag <= Opcodes.H_PUTSTATIC;
    Type type = Type.getType(member.getDesc());
    Type[] parameters = reads ? new Type[0] : isField ? new Type[] {type} : type.getArgumentTypes();
    for (int i = 0; i < parameters.length; i++) {
      code.loadArg(1);
      code.push(i);
      code.arrayLoad(OBJECT);
      code.unbox(parameters[i]);
    }
    if (isField) {
      code.visitFieldInsn(opcodeOf(tag), member.getOwner(), member.getName(), member.getDesc());
    } else {
      code.visitMethodInsn(
          opcodeOf(tag),
          member.getOwner(),
          member.getName(),
          member.getDesc(),
          member.isInterface());
    }
    code.valueOf(
        reads
            ? type
            : isField
                ? Type.VOID_TYPE
                : tag == Opcodes.H_NEWINVOKESPECIAL ? owner : type.getReturnType());
    code.returnValue();
    code.endMethod();
    return writer.toByteArray();
  }

  /** The instruction that a kind of method handle stands for. */
  static int opcodeOf(int tag) {
    return switch (tag) {
      case Opcodes.H_GETFIELD -> Opcodes.GETFIELD;
      case Opcodes.H_GETSTATIC -> Opcodes.GETSTATIC;
      case Opcodes.H_PUTFIELD -> Opcodes.PUTFIELD;
      case Opcodes.H_PUTSTATIC -> Opcodes.PUTSTATIC;
      case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
      case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
      default -> Opcodes.INVOKEVIRTUAL;
    };
  }
}
