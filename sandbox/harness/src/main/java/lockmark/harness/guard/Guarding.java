package lockmark.harness.guard;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.api.Guard;
import lockmark.harness.guard.AllowList.Refusal;
import lockmark.jdk.JdkTable;
import lockmark.protocol.CourseCode;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Model;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Puts a call of {@link Guard#deny} before every use of something that is not on the allow-list. A
 * use that is never reached, as in a demo's {@code main}, does no harm.
 */
public final class Guarding {
  private final Map<String, ClassNode> classes = new LinkedHashMap<>();

  private final Set<String> libraries;
  private final boolean startsThreads;
  private final @Nullable CourseCode course;

  private Guarding(Program program, boolean startsThreads) {
    this.startsThreads = startsThreads;
    course = program.course();
    libraries = course == null ? program.libraries().keySet() : Set.copyOf(course.usable());
    for (byte[] bytes : program.classes().values()) {
      var node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      classes.put(node.name, node);
    }
  }

  /**
   * The guarded program, which may start threads and tasks only if the assignment is about that.
   */
  public static Program guard(Program program, Model model) {
    var guarding = new Guarding(program, model.startsThreads());
    Map<String, byte[]> guarded = new LinkedHashMap<>(program.classes());
    for (ClassNode type : guarding.classes.values()) {
      // The runner of a main or of tests is ours, and no source file can name its package.
      boolean isRunner = model.isWholeProgram() && type.sourceFile == null;
      // A course's own code has wider rules, which are applied as it is loaded.
      boolean isCourses =
          guarding.course != null && guarding.course.trusts(type.name.replace('/', '.'));
      if (!isRunner && !isCourses && guarding.rewrite(type)) {
        var writer = new ClassWriter(0);
        type.accept(writer);
        guarded.put(type.name.replace('/', '.'), writer.toByteArray());
      }
    }
    return program.withClasses(guarded);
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
        Refusal refusal = null;
        if (node instanceof MethodInsnNode call) {
          refusal = refusal(call.owner, call.name, call.desc);
        } else if (node instanceof FieldInsnNode field) {
          refusal = refusal(field.owner, field.name, field.desc);
        } else if (node instanceof TypeInsnNode made && made.getOpcode() == Opcodes.NEW) {
          changed |= refuseCreation(method, made);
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

  /** A class that is not listed is refused before {@code new} initializes it. */
  private boolean refuseCreation(MethodNode method, TypeInsnNode made) {
    if (classes.containsKey(made.desc)
        || libraries.contains(made.desc.replace('/', '.'))
        || JdkTable.listed().contains(made.desc)) {
      return false;
    }
    // Frames name an uninitialized object by the label of its instruction, which must move along.
    Set<Object> labels = new HashSet<>();
    for (AbstractInsnNode node = made.getPrevious();
        node != null && node.getOpcode() < 0;
        node = node.getPrevious()) {
      labels.add(node);
    }
    var moved = new LabelNode();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof FrameNode frame) {
        Stream.of(frame.local, frame.stack)
            .filter(Objects::nonNull)
            .forEach(types -> types.replaceAll(type -> labels.contains(type) ? moved : type));
      }
    }
    method.instructions.insertBefore(made, denial(AllowList.refusal(made.desc, "<init>")));
    method.instructions.insertBefore(made, moved);
    method.maxStack++;
    return true;
  }

  /** A reference to a refused method becomes one to a new method that only raises the alarm. */
  private boolean rewriteReferences(ClassNode type, InvokeDynamicInsnNode dynamic) {
    if (dynamic.bsmArgs.length < 3
        || !(dynamic.bsmArgs[1] instanceof Handle target)
        || !(dynamic.bsmArgs[2] instanceof Type called)) {
      return false;
    }
    Refusal refusal = refusal(target.getOwner(), target.getName(), target.getDesc());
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

  private static InsnList denial(Refusal refusal) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(refusal.words()));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Guard.class),
            refusal.isBreach() ? "deny" : "decline",
            "(Ljava/lang/String;)V"));
    return code;
  }

  /**
   * Null if the member is the program's own, or allowed. It is the method that really runs which
   * counts: one that a class inherits is its JDK class's, even if the call names an interface of
   * the program's.
   */
  private @Nullable Refusal refusal(String owner, String name, String descriptor) {
    ClassNode type = classes.get(owner);
    if (type == null) {
      return libraries.contains(owner.replace('/', '.')) ? null : ofJdk(owner, name, descriptor);
    } else if (!declares(type, name, descriptor)) {
      Refusal inherited = ofInherited(type, name, descriptor);
      if (inherited != null) {
        return inherited;
      }
    }
    return !descriptor.startsWith("(") || name.equals("<init>")
        ? null
        : classes.values().stream()
            .filter(
                other ->
                    other != type
                        && !declares(other, name, descriptor)
                        && interfacesOf(other).anyMatch(owner::equals))
            .map(other -> ofInherited(other, name, descriptor))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /**
   * A class that is allowed whole may inherit from one that is not, as a pool's thread does from
   * {@code Thread}. A parent that is not public is listed only for the machine's sake.
   */
  private @Nullable Refusal ofJdk(String owner, String name, String descriptor) {
    boolean allowed =
        AllowList.allows(owner, name, descriptor, startsThreads)
            && (name.equals("<init>")
                || JdkMembers.superclassesOf(owner).stream()
                    .filter(JdkTable.listed()::contains)
                    .allMatch(
                        parent ->
                            !JdkMembers.isPublic(parent)
                                || AllowList.allows(parent, name, descriptor, startsThreads)
                                || !JdkMembers.has(parent, name)));
    return allowed || (course != null && TrustedMembers.readsResources(owner, name))
        ? null
        : AllowList.refusal(owner, name);
  }

  private @Nullable Refusal ofInherited(ClassNode type, String name, String descriptor) {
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
        .map(parent -> ofJdk(parent, name, descriptor))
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
