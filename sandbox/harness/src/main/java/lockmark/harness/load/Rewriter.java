package lockmark.harness.load;

import lockmark.jdk.Facts;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Trait;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Sends the calls that a {@link Loader.Mode} changes to {@link Hooks}. */
final class Rewriter extends MethodVisitor {
  private static final String THREAD_LOCAL = "java/lang/ThreadLocal";

  private final Loader.Mode mode;

  private Rewriter(MethodVisitor next, Loader.Mode mode) {
    super(Opcodes.ASM9, next);
    this.mode = mode;
  }

  static byte[] rewrite(byte[] original, Loader.Mode mode) {
    var writer = new ClassWriter(0);
    ClassVisitor visitor =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Rewriter(
                super.visitMethod(access, name, descriptor, signature, exceptions), mode);
          }
        };
    if (mode == Loader.Mode.STRESS) {
      String standIn = Type.getInternalName(WorkerLocal.class);
      visitor = new ClassRemapper(visitor, new SimpleRemapper(Opcodes.ASM9, THREAD_LOCAL, standIn));
    }
    new ClassReader(original).accept(visitor, 0);
    return writer.toByteArray();
  }

  private @Nullable Handle hookFor(String owner, String name, String descriptor, boolean isStatic) {
    Facts facts = JdkTable.of(owner, name, descriptor);
    if (!facts.has(Trait.HOOKED)
        && !(facts.has(Trait.HOOKED_IN_STRESS) && mode == Loader.Mode.STRESS)) {
      return null;
    }
    String hooked = isStatic ? descriptor : "(L" + owner + ";" + descriptor.substring(1);
    return new Handle(
        Opcodes.H_INVOKESTATIC, Type.getInternalName(Hooks.class), name, hooked, false);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    Handle hook =
        opcode == Opcodes.INVOKESPECIAL
            ? null
            : hookFor(owner, name, descriptor, opcode == Opcodes.INVOKESTATIC);
    if (hook == null) {
      super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
    } else {
      super.visitMethodInsn(
          Opcodes.INVOKESTATIC, hook.getOwner(), hook.getName(), hook.getDesc(), false);
    }
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    Object[] hooked = arguments.clone();
    for (int i = 0; i < hooked.length; i++) {
      // A bound receiver must have the very type that the target declares, so those stay.
      if (hooked[i] instanceof Handle target && descriptor.startsWith("()")) {
        Handle hook =
            hookFor(
                target.getOwner(),
                target.getName(),
                target.getDesc(),
                target.getTag() == Opcodes.H_INVOKESTATIC);
        hooked[i] = hook == null ? target : hook;
      }
    }
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, hooked);
  }
}
