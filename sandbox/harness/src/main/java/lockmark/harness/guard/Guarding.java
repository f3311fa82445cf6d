package lockmark.harness.guard;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.api.Guard;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Puts a call of {@link Guard#deny} before every use of something that is not on the allow-list. A
 * use that is never reached, as in a demo's {@code main}, does no harm.
 */
public final class Guarding {
  private final Map<String, ClassNode> classes = new LinkedHashMap<>();

  private final boolean startsThreads;

  private Guarding(Program program, boolean startsThreads) {
    this.startsThreads = startsThreads;
    for (byte[] bytes : program.classes().values()) {
      var node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      classes.put(node.name, node);
    }
  }

  /**
   * The guarded program, which may start threads and tasks only if the assignment is about that.
   */
  public static Program guard(Program program, boolean startsThreads) {
    var guarding = new Guarding(program, startsThreads);
    Map<String, byte[]> guarded = new LinkedHashMap<>(program.classes());
    for (ClassNode type : guarding.classes.values()) {
      if (guarding.rewrite(type)) {
        var writer = new ClassWriter(0);
        type.accept(writer);
        guarded.put(type.name.replace('/', '.'), writer.toByteArray());
      }
    }
    return new Program(guarded, program.adapter(), program.methodNames());
  }

  /** A class of the program that has the name of one of Lockmark's or the JDK's. */
  public static Optional<String> impostor(Program program) {
    return program.classes().keySet().stream().filter(Guarding::isTaken).findFirst();
  }

  private static boolean isTaken(String name) {
    ClassLoader loader =
        name.startsWith("lockmark.")
            ? Guarding.class.getClassLoader()
            : ClassLoader.getPlatformClassLoader();
    return name.startsWith("java.")
        || (name.contains(".") && loader.getResource(name.replace('.', '/') + ".class") != null);
  }

  private boolean rewrite(ClassNode type) {
    boolean changed = false;
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode node : method.instructions.toArray()) {
        String refusal = null;
        if (node instanceof MethodInsnNode call) {
          refusal = refusal(call.owner, call.name, call.desc);
        } else if (node instanceof FieldInsnNode field) {
          refusal = refusal(field.owner, field.name, field.desc);
        } else if (node instanceof InvokeDynamicInsnNode dynamic) {
          changed |= rewriteReferences(type, dynamic);
        }
        if (refusal != null) {
          method.instructions.insertBefore(node, denial(refusal));
          method.maxStack++;
          changed = true;
        }
      }
    }
    return changed;
  }

  /** A reference to a refused method becomes one to a new method that only raises the alarm. */
  private boolean rewriteReferences(ClassNode type, InvokeDynamicInsnNode dynamic) {
    if (dynamic.bsmArgs.length < 3
        || !(dynamic.bsmArgs[1] instanceof Handle target)
        || !(dynamic.bsmArgs[2] instanceof Type called)) {
      return false;
    }
    String refusal = refusal(target.getOwner(), target.getName(), target.getDesc());
    if (refusal == null) {
      return false;
    }
    Type[] parameters =
        Stream.concat(
                Stream.of(Type.getArgumentTypes(dynamic.desc)),
                Stream.of(called.getArgumentTypes()))
            .toArray(Type[]::new);
    String descriptor = Type.getMethodDescriptor(called.getReturnType(), parameters);
    var stub =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "denied-" + type.methods.size(),
            descriptor,
            null,
            null);
    stub.instructions.add(denial(refusal));
    stub.instructions.add(new InsnNode(Opcodes.ACONST_NULL));
    stub.instructions.add(new InsnNode(Opcodes.ATHROW));
    stub.maxStack = 1;
    stub.maxLocals = 2 * parameters.length;
    type.methods.add(stub);
    dynamic.bsmArgs[1] =
        new Handle(
            Opcodes.H_INVOKESTATIC,
            type.name,
            stub.name,
            descriptor,
            Modifier.isInterface(type.access));
    return true;
  }

  private static InsnList denial(String refusal) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(refusal));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Guard.class),
            "deny",
            "(Ljava/lang/String;)V"));
    return code;
  }

  /**
   * Null if the member is the program's own, or allowed. One that is inherited counts as its JDK
   * class's.
   */
  private @Nullable String refusal(String owner, String name, String descriptor) {
    ClassNode type = classes.get(owner);
    if (type == null) {
      return AllowList.allows(owner, name, descriptor, startsThreads)
          ? null
          : AllowList.describe(owner, name);
    } else if (declares(type, name, descriptor)) {
      return null;
    }
    // Walk the superclasses first: a method found there wins over any interface's.
    ClassNode top = type;
    while (classes.containsKey(top.superName)) {
      top = requireNonNull(classes.get(top.superName));
      if (declares(top, name, descriptor)) {
        return null;
      }
    }
    return Stream.concat(Stream.of(top.superName), interfacesOf(type))
        .filter(parent -> !classes.containsKey(parent) && JdkMembers.has(parent, name))
        .map(parent -> refusal(parent, name, descriptor))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Stream<String> interfacesOf(ClassNode type) {
    Stream<String> inherited =
        Stream.concat(Stream.of(type.superName), type.interfaces.stream())
            .map(classes::get)
            .filter(Objects::nonNull)
            .flatMap(this::interfacesOf);
    return Stream.concat(type.interfaces.stream(), inherited);
  }

  private static boolean declares(ClassNode type, String name, String descriptor) {
    return type.methods.stream().anyMatch(m -> m.name.equals(name) && m.desc.equals(descriptor))
        || type.fields.stream().anyMatch(f -> f.name.equals(name) && f.desc.equals(descriptor));
  }
}
