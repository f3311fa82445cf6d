package lockmark.harness.course;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import lockmark.harness.guard.TrustedMembers;
import lockmark.harness.guard.TrustedMembers.Trust;
import lockmark.harness.load.Loader;
import lockmark.protocol.CourseCode;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The class path of a course's tests on the real JVM, in memory, with every class guarded. */
final class CourseFiles {
  private static final String CLASS = ".class";

  private final Program program;
  private final Set<String> courses;
  private final Map<String, byte[]> classes = new HashMap<>();
  private final Map<String, List<byte[]>> resources = new HashMap<>();
  private final Map<String, byte[]> guarded = new ConcurrentHashMap<>();
  private final CallRewriter rewriter = new CallRewriter(classes::get);

  CourseFiles(Program program) {
    this.program = program;
    CourseCode course = requireNonNull(program.course());
    courses = Set.copyOf(course.classes());
    classes.putAll(program.classes());
    course.resources().forEach(this::add);
    for (byte[] jar : course.jars()) {
      try (var zip = new ZipInputStream(new ByteArrayInputStream(jar))) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          add(entry.getName(), zip.readAllBytes());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void add(String path, byte[] bytes) {
    if (path.endsWith(CLASS)) {
      classes.putIfAbsent(
          path.substring(0, path.length() - CLASS.length()).replace('/', '.'), bytes);
    } else {
      resources.computeIfAbsent(path, key -> new ArrayList<>()).add(bytes);
    }
  }

  boolean isStudents(String name) {
    return program.classes().containsKey(name) && !courses.contains(name);
  }

  boolean isCourses(String name) {
    return courses.contains(name);
  }

  /** Class files are none, so that a submission cannot read a hidden test. */
  List<byte[]> resources(String path) {
    return resources.getOrDefault(path, List.of());
  }

  byte @Nullable [] guarded(String name) {
    byte[] original = classes.get(name);
    return original == null
        ? null
        : guarded.computeIfAbsent(
            name,
            key -> {
              ClassNode type = rewriter.rewrite(original, CourseFiles::edit);
              if (isStudents(name)) {
                announce(type);
              }
              var writer = new ClassWriter(0);
              type.accept(writer);
              return Loader.hooked(writer.toByteArray());
            });
  }

  private static void edit(InsnList code, MethodInsnNode call, String owner, Trust trust) {
    if (trust == Trust.REFUSED) {
      boolean asks =
          owner.matches("java/io/File|java/nio/file/Files")
              && call.name.matches("exists|notExists|is[A-Z].*|can[A-Z].*");
      code.insertBefore(call, new LdcInsnNode(TrustedMembers.describe(owner, call.name)));
      code.insertBefore(call, hook(asks ? "refuseQuietly" : "refuse", "(Ljava/lang/String;)V"));
    } else if (trust == Trust.CHECKED) {
      // These calls look at their caller, so they stay, after a check of a copy of the receiver.
      List<Integer> copy =
          switch (Type.getArgumentTypes(call.desc).length) {
            case 0 -> List.of(Opcodes.DUP);
            case 1 -> List.of(Opcodes.DUP2, Opcodes.POP);
            default -> List.of(Opcodes.DUP2_X1, Opcodes.POP2, Opcodes.DUP_X2);
          };
      copy.forEach(opcode -> code.insertBefore(call, new InsnNode(opcode)));
      code.insertBefore(
          call,
          hook(
              call.name.endsWith("Accessible") ? "checkOpening" : "checkCall",
              "(Ljava/lang/Object;)V"));
    }
  }

  private static void announce(ClassNode type) {
    MethodNode initializer =
        type.methods.stream().filter(m -> m.name.equals("<clinit>")).findFirst().orElse(null);
    if (initializer == null) {
      initializer = new MethodNode(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
      initializer.instructions.add(new InsnNode(Opcodes.RETURN));
      type.methods.add(initializer);
    }
    initializer.instructions.insert(hook("studentRuns", "()V"));
  }

  private static MethodInsnNode hook(String name, String descriptor) {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC, Type.getInternalName(CourseHooks.class), name, descriptor);
  }
}
