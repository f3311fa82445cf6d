package lockmark.harness.load;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;

/** Sends the calls that a {@link Loader.Mode} changes to {@link Hooks}, and meters loops. */
final class Rewriter extends MethodVisitor {
  private static final String HOOKS = Type.getInternalName(Hooks.class);
  private static final String THREAD_LOCAL = "java/lang/ThreadLocal";
  private static final Map<Loader.Mode, Map<String, Handle>> REPLACEMENTS = replacements();

  private final Loader.Mode mode;
  private final Set<Label> passed = new HashSet<>();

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

  private static Map<Loader.Mode, Map<String, Handle>> replacements() {
    Map<Loader.Mode, Map<String, Handle>> table = new EnumMap<>(Loader.Mode.class);
    for (Method hook :
        Stream.of(Hooks.class, Dice.class).flatMap(type -> Stream.of(type.getMethods())).toList()) {
      Hooks.Replaces replaces = hook.getAnnotation(Hooks.Replaces.class);
      if (replaces == null) {
        continue;
      }
      Type[] parameters = Type.getArgumentTypes(hook);
      int receivers = replaces.instance() ? 1 : 0;
      String replaced =
          Type.getMethodDescriptor(
              Type.getReturnType(hook),
              Arrays.copyOfRange(parameters, receivers, parameters.length));
      String name = replaces.name().isEmpty() ? hook.getName() : replaces.name();
      var handle =
          new Handle(
              Opcodes.H_INVOKESTATIC,
              Type.getInternalName(hook.getDeclaringClass()),
              hook.getName(),
              Type.getMethodDescriptor(hook),
              false);
      for (Loader.Mode mode : replaces.in()) {
        for (Class<?> owner : replaces.of()) {
          table
              .computeIfAbsent(mode, m -> new HashMap<>())
              .put(Type.getInternalName(owner) + "." + name + replaced, handle);
        }
      }
    }
    return table;
  }

  private @Nullable Handle hookFor(String owner, String name, String descriptor) {
    // Object.wait is final, and newer compilers name the receiver's class as its owner.
    boolean isWait = name.equals("wait") && descriptor.startsWith("(J");
    String key = (isWait ? "java/lang/Object" : owner) + "." + name + descriptor;
    return REPLACEMENTS.getOrDefault(mode, Map.of()).get(key);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    Handle hook = opcode == Opcodes.INVOKESPECIAL ? null : hookFor(owner, name, descriptor);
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
        Handle hook = hookFor(target.getOwner(), target.getName(), target.getDesc());
        hooked[i] = hook == null ? target : hook;
      }
    }
    super.visitInvokeDynamicInsn(name, descriptor, bootstrap, hooked);
  }

  @Override
  public void visitCode() {
    super.visitCode();
    tick();
  }

  @Override
  public void visitLabel(Label label) {
    passed.add(label);
    super.visitLabel(label);
  }

  @Override
  public void visitJumpInsn(int opcode, Label target) {
    if (passed.contains(target)) {
      tick();
    }
    super.visitJumpInsn(opcode, target);
  }

  private void tick() {
    if (mode == Loader.Mode.METERED) {
      super.visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, "tick", "()V", false);
    }
  }
}
