package lockmark.compile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.api.Workers;
import lockmark.intake.SourceFile;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The {@code ThreadID} class of a submission that brings none. javac sees a placeholder, because
 * {@link Workers} is not on its class path; the real bytecode takes its place afterwards.
 */
final class SuppliedThreadId {
  private static final Pattern USE =
      Pattern.compile("(?<![\\w.])((?:[a-z]\\w*+\\.)*+)(ThreadI[Dd])\\b");

  /** No file of a submission has an empty path. */
  private static final String PATH = "";

  private SuppliedThreadId() {}

  /** Adds a placeholder wherever a file would look for the class in vain. */
  static void offer(List<Unit> units, Map<String, SourceFile> sourcePath) {
    Set<String> brought = Set.copyOf(sourcePath.keySet());
    for (Unit unit : units) {
      Matcher use = USE.matcher(unit.file().text());
      while (use.find()) {
        List<String> meanings =
            use.group(1).isEmpty() ? unit.meanings(use.group(2)) : List.of(use.group());
        if (meanings.stream().noneMatch(brought::contains)) {
          sourcePath.computeIfAbsent(home(meanings, brought), SuppliedThreadId::placeholder);
        }
      }
    }
  }

  /** A package that is imported whole, yet was not handed in, is where the course keeps it. */
  private static String home(List<String> meanings, Set<String> brought) {
    for (String meaning : meanings.subList(1, meanings.size())) {
      String prefix = meaning.substring(0, meaning.lastIndexOf('.') + 1);
      if (!prefix.startsWith("java") && brought.stream().noneMatch(n -> n.startsWith(prefix))) {
        return meaning;
      }
    }
    return meanings.get(0);
  }

  private static SourceFile placeholder(String name) {
    int dot = name.lastIndexOf('.');
    return new SourceFile(
        PATH,
        (dot < 0 ? "" : "package " + name.substring(0, dot) + ";")
            + "public class "
            + name.substring(dot + 1)
            + " { public static native int get();"
            + " public static native void set(int id); public static native void reset(); }");
  }

  static boolean isPlaceholder(SourceFile file) {
    return file.path().equals(PATH);
  }

  /** {@code set} and {@code reset}, which demos call, do nothing: the harness gives out the ids. */
  static byte[] bytecode(String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        name.replace('.', '/'),
        null,
        "java/lang/Object",
        null);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    MethodVisitor get = writer.visitMethod(access, "get", "()I", null, null);
    get.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(Workers.class), "id", "()I", false);
    end(get, Opcodes.IRETURN);
    end(writer.visitMethod(access, "set", "(I)V", null, null), Opcodes.RETURN);
    end(writer.visitMethod(access, "reset", "()V", null, null), Opcodes.RETURN);
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    end(init, Opcodes.RETURN);
    return writer.toByteArray();
  }

  private static void end(MethodVisitor method, int returnOpcode) {
    method.visitInsn(returnOpcode);
    method.visitMaxs(0, 0);
  }
}
