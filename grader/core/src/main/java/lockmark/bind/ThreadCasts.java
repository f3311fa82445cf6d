package lockmark.bind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.api.Workers;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Serves code that casts the current thread to a type of the course's, to read an id from it. The
 * harness's threads are not of that type, so the cast is disarmed and the id comes from {@link
 * Workers}.
 */
final class ThreadCasts {
  private static final String THREAD = "java/lang/Thread";
  private static final Set<String> ID_WORDS =
      Set.of(
          "id",
          "tid",
          "pid",
          "threadid",
          "myid",
          "index",
          "idx",
          "number",
          "num",
          "no",
          "rank",
          "me");

  /** A field, or a method without parameters, that an instruction reads. */
  private record Read(String owner, String name, Type type) {}

  private final ClassFiles files;
  private final ClassNode type;

  private ThreadCasts(ClassFiles files, ClassNode type) {
    this.files = files;
    this.type = type;
  }

  static void rewrite(ClassFiles files) {
    List<MethodNode> methods = files.all().stream().flatMap(node -> node.methods.stream()).toList();
    methods.stream()
        .flatMap(method -> castsOfCurrentThread(method).stream())
        .map(cast -> files.node(cast.desc))
        .filter(Objects::nonNull)
        .distinct()
        .toList()
        .forEach(type -> new ThreadCasts(files, type).rewrite(methods));
  }

  private void rewrite(List<MethodNode> methods) {
    Set<Read> numbers =
        methods.stream()
            .filter(method -> !type.methods.contains(method))
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .map(ThreadCasts::read)
            .filter(read -> read != null && read.owner().equals(type.name))
            .filter(read -> CarrierTypes.isWhole(read.type()) && declares(type, read.name()))
            .collect(Collectors.toSet());
    Set<Read> ids = new HashSet<>(numbers);
    if (ids.size() > 1) {
      ids.removeIf(read -> Collections.disjoint(ID_WORDS, Spelling.words(read.name())));
    }
    if (ids.isEmpty()) {
      return;
    }
    for (MethodNode method : methods) {
      List<TypeInsnNode> casts = castsOfCurrentThread(method);
      casts.removeIf(cast -> !cast.desc.equals(type.name));
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        Read read = read(instruction);
        if (read != null && ids.contains(read)) {
          method.instructions.insert(instruction, workerId(read.type()));
          method.instructions.set(instruction, new InsnNode(Opcodes.POP));
        }
      }
      if (!casts.isEmpty()) {
        disarm(method, casts);
      }
    }
  }

  private void disarm(MethodNode method, List<TypeInsnNode> casts) {
    // The verifier lets any object pass for an interface, but not for a class.
    boolean isInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
    boolean keepsThread = isInterface || !needsExactType(method);
    for (TypeInsnNode cast : casts) {
      if (keepsThread || cast.getOpcode() == Opcodes.INSTANCEOF) {
        cast.desc = THREAD;
      } else {
        // Null passes for any class, and the reads of the id no longer look at it.
        method.instructions.insertBefore(cast, new InsnNode(Opcodes.POP));
        method.instructions.insertBefore(cast, new InsnNode(Opcodes.ACONST_NULL));
      }
    }
    if (keepsThread && !isInterface) {
      UnaryOperator<Object> widen = entry -> type.name.equals(entry) ? THREAD : entry;
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call && call.owner.equals(type.name)) {
          call.owner = THREAD;
        } else if (instruction instanceof FrameNode frame) {
          Stream.of(frame.local, frame.stack)
              .filter(Objects::nonNull)
              .forEach(list -> list.replaceAll(widen));
        }
      }
    }
  }

  /** Whether the method does more with the type than it could do with any thread. */
  private boolean needsExactType(MethodNode method) {
    String descriptor = "L" + type.name + ";";
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof FieldInsnNode field
          ? field.desc.contains(descriptor) || field.owner.equals(type.name)
          : instruction instanceof MethodInsnNode call
              ? call.desc.contains(descriptor)
                  || (call.owner.equals(type.name) && declares(type, call.name))
              : instruction instanceof InvokeDynamicInsnNode lambda
                  && lambda.desc.contains(descriptor)) {
        return true;
      }
    }
    return method.desc.contains(descriptor);
  }

  /** Whether the member is the submission's own, unlike an inherited {@code Thread.getId}. */
  private boolean declares(@Nullable ClassNode node, String member) {
    return node != null
        && (node.fields.stream().anyMatch(field -> field.name.equals(member))
            || node.methods.stream().anyMatch(method -> method.name.equals(member))
            || declares(files.node(node.superName), member)
            || node.interfaces.stream().anyMatch(name -> declares(files.node(name), member)));
  }

  /** The casts and type tests of {@code currentThread()}, directly or through local variables. */
  private static List<TypeInsnNode> castsOfCurrentThread(MethodNode method) {
    List<TypeInsnNode> casts = new ArrayList<>();
    Set<Integer> locals = new HashSet<>();
    boolean onStack = false;
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      if (opcode < 0) {
        continue;
      }
      if (onStack && (opcode == Opcodes.CHECKCAST || opcode == Opcodes.INSTANCEOF)) {
        casts.add((TypeInsnNode) instruction);
      } else if (opcode == Opcodes.ASTORE && onStack) {
        locals.add(((VarInsnNode) instruction).var);
      } else if (opcode == Opcodes.ASTORE) {
        locals.remove(((VarInsnNode) instruction).var);
      }
      onStack =
          instruction instanceof MethodInsnNode call
              ? call.name.equals("currentThread") && call.desc.equals("()L" + THREAD + ";")
              : opcode == Opcodes.ALOAD && locals.contains(((VarInsnNode) instruction).var);
    }
    return casts;
  }

  private static @Nullable Read read(AbstractInsnNode instruction) {
    if (instruction instanceof FieldInsnNode field && field.getOpcode() == Opcodes.GETFIELD) {
      return new Read(field.owner, field.name, Type.getType(field.desc));
    }
    if (instruction instanceof MethodInsnNode call
        && call.getOpcode() != Opcodes.INVOKESTATIC
        && call.desc.startsWith("()")) {
      return new Read(call.owner, call.name, Type.getReturnType(call.desc));
    }
    return null;
  }

  static InsnList workerId(Type type) {
    MethodNode fragment = new MethodNode();
    GeneratorAdapter code = new GeneratorAdapter(fragment, Opcodes.ACC_STATIC, "id", "()V");
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(Workers.class), "id", "()I", false);
    Conversions.number(code, type);
    return fragment.instructions;
  }
}
