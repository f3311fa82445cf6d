package lockmark.machine.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.jdk.JdkTable;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class file whose methods' code is parsed one method at a time: JDK classes are large. */
final class ClassFile {
  /** Where the models, the patches and their helpers are. */
  static final String STAND_INS = "lockmark/machine/jdk/";

  private static final Map<String, Optional<ClassFile>> RESOURCES = new ConcurrentHashMap<>();

  /** From a model's or a patch's own name to that of its JDK class. */
  private static final Map<String, String> RENAMES = renames();

  final ClassNode outline = new ClassNode();
  private final ClassReader reader;
  private final Map<String, MethodNode> methods = new HashMap<>();
  private final Map<MethodNode, MethodNode> parsed = new ConcurrentHashMap<>();

  ClassFile(byte[] bytes) {
    reader = new ClassReader(bytes);
    reader.accept(outline, ClassReader.SKIP_CODE);
    for (MethodNode method : outline.methods) {
      methods.put(method.name + method.desc, method);
    }
  }

  private static Map<String, String> renames() {
    Map<String, String> renames = new HashMap<>();
    for (String type : JdkTable.listed()) {
      String standIn = JdkTable.standInOf(type);
      // Math and StrictMath share a patch, which names neither.
      if (standIn != null) {
        renames.merge(standIn(standIn), type, (a, b) -> a.compareTo(b) < 0 ? a : b);
      }
    }
    return renames;
  }

  /** The internal name of the model or patch that the table calls so. */
  static String standIn(String name) {
    return STAND_INS + name.replace('.', '/');
  }

  /** A class of the JDK or of Lockmark. In a stand-in, the names of stand-ins become the JDK's. */
  static ClassFile resource(String name) {
    return find(name).orElseThrow(() -> new Unmodelled(name.replace('/', '.')));
  }

  static Optional<ClassFile> find(String name) {
    return RESOURCES.computeIfAbsent(name, ClassFile::read);
  }

  private static Optional<ClassFile> read(String name) {
    try (InputStream in = open(name)) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] bytes = in.readAllBytes();
      if (name.startsWith(STAND_INS)) {
        var writer = new ClassWriter(0);
        var renamer = new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, RENAMES));
        new ClassReader(bytes).accept(renamer, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        bytes = writer.toByteArray();
      }
      return Optional.of(new ClassFile(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of Lockmark's own classes, a program can get at the stand-ins and the API alone. */
  private static @Nullable InputStream open(String name) throws IOException {
    String path = name + ".class";
    if (name.startsWith(STAND_INS) || name.startsWith("lockmark/api/")) {
      return ClassFile.class.getClassLoader().getResourceAsStream(path);
    }
    InputStream inBase = Object.class.getModule().getResourceAsStream(path);
    return inBase != null ? inBase : ClassLoader.getPlatformClassLoader().getResourceAsStream(path);
  }

  @Nullable MethodNode method(String signature) {
    return methods.get(signature);
  }

  /** The method with its code, ready to be decoded. All machines share it, and none changes it. */
  MethodNode parse(MethodNode wanted) {
    return parsed.computeIfAbsent(wanted, this::parseAnew);
  }

  private MethodNode parseAnew(MethodNode wanted) {
    var method = new MethodNode(wanted.access, wanted.name, wanted.desc, null, null);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return name.equals(wanted.name) && descriptor.equals(wanted.desc) ? method : null;
          }
        },
        ClassReader.SKIP_FRAMES);
    Lowering.apply(outline.name, method);
    return method;
  }
}
