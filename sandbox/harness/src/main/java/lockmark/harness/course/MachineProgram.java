package lockmark.harness.course;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import lockmark.harness.guard.TrustedMembers;
import lockmark.harness.guard.TrustedMembers.Trust;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.protocol.CourseCode;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A submission with a course's code, as the machine runs it. Resources come from memory. Whatever
 * else the machine would get wrong ends the search, so that the test goes to the real JVM.
 */
public final class MachineProgram {
  private static final String MODEL = Type.getInternalName(ClassPathModel.class);
  private static final String STRING = "java/lang/String";

  /** A constant holds 65,535 bytes, and a character here takes up to two. */
  private static final int CHARACTERS_OF_A_CONSTANT = 30_000;

  private static final int LARGEST_RESOURCE = 256 << 10;
  private static final int MOST_RESOURCES = 1_000;

  private final Program program;
  private final CallRewriter rewriter;

  private MachineProgram(Program program) {
    this.program = program;
    rewriter =
        new CallRewriter(
            name -> program.classes().getOrDefault(name, program.libraries().get(name)));
  }

  /** The program itself if it has no course. */
  public static Program of(Program program) {
    CourseCode course = program.course();
    if (course == null) {
      return program;
    }
    var prepared = new MachineProgram(program);
    Map<String, byte[]> classes = new TreeMap<>(program.classes());
    String runner = program.adapter().substring(0, program.adapter().lastIndexOf('.') + 1);
    classes.replaceAll((name, bytes) -> name.startsWith(runner) ? bytes : prepared.prepare(bytes));
    Map<String, byte[]> libraries = new HashMap<>(program.libraries());
    libraries.put(ClassPathModel.class.getName(), model(course.resources()));
    return program.withClasses(classes).withLibraries(prepared.new OnDemand(libraries));
  }

  /** A test runs only a few of a library's classes, so each is prepared when it is asked for. */
  private final class OnDemand extends AbstractMap<String, byte[]> {
    private final Map<String, byte[]> originals;

    OnDemand(Map<String, byte[]> originals) {
      this.originals = originals;
    }

    @Override
    public byte @Nullable [] get(Object name) {
      byte[] bytes = originals.get(name);
      // The machine is tested with JUnit and Hamcrest as they are.
      return bytes == null
              || !program.libraries().containsKey(name)
              || name.toString().matches("(junit|org\\.(junit|hamcrest|opentest4j))\\..*")
          ? bytes
          : prepare(bytes);
    }

    @Override
    public boolean containsKey(Object name) {
      return originals.containsKey(name);
    }

    @Override
    public Set<Entry<String, byte[]>> entrySet() {
      return originals.entrySet();
    }
  }

  private byte[] prepare(byte[] bytes) {
    var writer = new ClassWriter(0);
    rewriter
        .rewrite(bytes, MachineProgram::edit)
        .accept(
            new ClassRemapper(
                writer, new SimpleRemapper(Opcodes.ASM9, "java/util/ServiceLoader", MODEL)));
    return writer.toByteArray();
  }

  private static void edit(InsnList code, MethodInsnNode call, String owner, Trust trust) {
    if (TrustedMembers.readsResources(owner, call.name)) {
      if (call.getOpcode() != Opcodes.INVOKESTATIC) {
        call.desc = "(L" + owner + ";" + call.desc.substring(1);
      }
      call.owner = MODEL;
      call.setOpcode(Opcodes.INVOKESTATIC);
    } else if (trust == Trust.ON_A_REAL_JVM || trust == Trust.REFUSED) {
      String type = owner.replace('/', '.');
      code.insertBefore(
          call, giveUp(call.name.equals("<init>") ? "new " + type : type + "." + call.name));
    }
  }

  private static InsnList giveUp(String what) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(CourseCode.NEEDS_JVM + what));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Scheduler.class),
            "unmodelled",
            "(Ljava/lang/String;)V"));
    return code;
  }

  private static byte[] model(Map<String, byte[]> resources) {
    var type = new ClassNode();
    new ClassReader(CourseLoader.bytesOf(ClassPathModel.class))
        .accept(type, ClassReader.SKIP_DEBUG);
    MethodNode contents =
        requireNonNull(
            type.methods.stream().filter(m -> m.name.equals("contents")).findFirst().orElse(null));
    contents.access &= ~Opcodes.ACC_NATIVE;
    if (resources.size() > MOST_RESOURCES) {
      contents.instructions.add(giveUp("more than " + MOST_RESOURCES + " resources"));
    } else {
      resources.forEach((path, bytes) -> returnIfAsked(contents, path, bytes));
    }
    contents.visitInsn(Opcodes.ACONST_NULL);
    contents.visitInsn(Opcodes.ARETURN);
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private static void returnIfAsked(MethodNode code, String path, byte[] bytes) {
    var next = new Label();
    code.visitLdcInsn(path);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, STRING, "equals", "(Ljava/lang/Object;)Z", false);
    code.visitJumpInsn(Opcodes.IFEQ, next);
    boolean large = bytes.length > LARGEST_RESOURCE;
    if (large) {
      code.instructions.add(giveUp("the large resource " + path));
    }
    String text = large ? "" : new String(bytes, ISO_8859_1);
    code.visitLdcInsn("");
    for (int at = 0; at < text.length(); at += CHARACTERS_OF_A_CONSTANT) {
      code.visitLdcInsn(text.substring(at, Math.min(text.length(), at + CHARACTERS_OF_A_CONSTANT)));
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, STRING, "concat", "(Ljava/lang/String;)Ljava/lang/String;", false);
    }
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(next);
  }
}
