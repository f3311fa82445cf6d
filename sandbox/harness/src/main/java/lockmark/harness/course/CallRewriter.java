package lockmark.harness.course;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import lockmark.harness.guard.TrustedMembers;
import lockmark.harness.guard.TrustedMembers.Trust;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds a class's calls of the JDK, inherited ones and method references too, for an edit. */
final class CallRewriter {
  /** What to do at one call. */
  interface Edit {
    /** The call is of that JDK class's member. The edit may need two more slots of stack. */
    void apply(InsnList code, MethodInsnNode call, String jdkClass, Trust trust);
  }

  private final Function<String, byte @Nullable []> files;
  private final Map<String, Optional<ClassNode>> outlines = new ConcurrentHashMap<>();
  private final Map<String, Optional<String>> owners = new ConcurrentHashMap<>();

  /** The function gives the program's and the libraries' classes by binary name. */
  CallRewriter(Function<String, byte @Nullable []> files) {
    this.files = files;
  }

  ClassNode rewrite(byte[] bytes, Edit edit) {
    var type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    for (MethodNode method : List.copyOf(type.methods)) {
      for (AbstractInsnNode node : method.instructions) {
        if (node instanceof InvokeDynamicInsnNode dynamic) {
          spellOut(type, dynamic);
        }
      }
    }
    for (MethodNode method : type.methods) {
      method.maxStack += 2;
      for (AbstractInsnNode node : method.instructions.toArray()) {
        if (node instanceof MethodInsnNode call) {
          jdkOwner(call.owner, call.name, call.desc)
              .ifPresent(
                  owner ->
                      edit.apply(
                          method.instructions,
                          call,
                          owner,
                          TrustedMembers.of(owner, call.name, call.desc)));
        }
      }
    }
    return type;
  }

  /** A reference to a method that may need an edit becomes one to a new method that calls it. */
  private void spellOut(ClassNode type, InvokeDynamicInsnNode dynamic) {
    if (dynamic.bsmArgs.length < 3
        || !(dynamic.bsmArgs[1] instanceof Handle target)
        || !(dynamic.bsmArgs[2] instanceof Type)
        || jdkOwner(target.getOwner(), target.getName(), target.getDesc())
            .filter(
                owner ->
                    TrustedMembers.of(owner, target.getName(), target.getDesc()) != Trust.ANYWHERE
                        || TrustedMembers.readsResources(owner, target.getName()))
            .isEmpty()) {
      return;
    }
    boolean creates = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    boolean isStatic = target.getTag() == Opcodes.H_INVOKESTATIC;
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    if (!creates && !isStatic) {
      Type[] captured = Type.getArgumentTypes(dynamic.desc);
      parameters.add(0, captured.length > 0 ? captured[0] : owner);
    }
    Type result = creates ? owner : Type.getReturnType(target.getDesc());
    var bridge =
        new MethodNode(
            Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
            "reference-" + type.methods.size(),
            Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
            null,
            null);
    if (creates) {
      bridge.instructions.add(new TypeInsnNode(Opcodes.NEW, target.getOwner()));
      bridge.instructions.add(new InsnNode(Opcodes.DUP));
    }
    for (Type parameter : parameters) {
      bridge.instructions.add(
          new VarInsnNode(parameter.getOpcode(Opcodes.ILOAD), bridge.maxLocals));
      bridge.maxLocals += parameter.getSize();
    }
    int virtual = target.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    bridge.instructions.add(
        new MethodInsnNode(
            creates ? Opcodes.INVOKESPECIAL : isStatic ? Opcodes.INVOKESTATIC : virtual,
            target.getOwner(),
            target.getName(),
            target.getDesc(),
            target.isInterface()));
    bridge.instructions.add(new InsnNode(result.getOpcode(Opcodes.IRETURN)));
    bridge.maxStack = bridge.maxLocals + 2;
    type.methods.add(bridge);
    dynamic.bsmArgs[1] =
        new Handle(
            Opcodes.H_INVOKESTATIC,
            type.name,
            bridge.name,
            bridge.desc,
            Modifier.isInterface(type.access));
  }

  /** The JDK class through which the method is reached; none if the program declares it. */
  private Optional<String> jdkOwner(String owner, String name, String descriptor) {
    if (owner.startsWith("[")) {
      return Optional.empty();
    }
    String key = owner + "." + name + descriptor;
    Optional<String> known = owners.get(key);
    if (known == null) {
      known = resolve(owner, name, descriptor);
      owners.put(key, known);
    }
    return known;
  }

  private Optional<String> resolve(String owner, String name, String descriptor) {
    ClassNode type = outline(owner).orElse(null);
    if (type == null) {
      return Optional.of(owner).filter(jdk -> inJdk(jdk) != null);
    } else if (type.methods.stream()
        .anyMatch(method -> method.name.equals(name) && method.desc.equals(descriptor))) {
      return Optional.empty();
    }
    return Stream.concat(Stream.of(type.superName), type.interfaces.stream())
        .flatMap(parent -> jdkOwner(parent, name, descriptor).stream())
        .filter(parent -> has(inJdk(parent), name))
        .findFirst();
  }

  private Optional<ClassNode> outline(String name) {
    return outlines.computeIfAbsent(
        name,
        key -> {
          byte[] bytes = inJdk(key) == null ? files.apply(key.replace('/', '.')) : null;
          if (bytes == null) {
            return Optional.empty();
          }
          var node = new ClassNode();
          new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
          return Optional.of(node);
        });
  }

  private static @Nullable Class<?> inJdk(String name) {
    try {
      return Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private static boolean has(@Nullable Class<?> type, String name) {
    return type != null
        && (Arrays.stream(type.getDeclaredMethods()).map(Member::getName).anyMatch(name::equals)
            || has(type.getSuperclass(), name)
            || Arrays.stream(type.getInterfaces()).anyMatch(parent -> has(parent, name)));
  }
}
