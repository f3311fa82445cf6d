package lockmark.machine.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A class file whose methods' code is parsed one method at a time: JDK classes are large. */
final class ClassFile {
  private static final Map<String, ClassFile> RESOURCES = new ConcurrentHashMap<>();

  final ClassNode outline = new ClassNode();
  private final ClassReader reader;

  ClassFile(byte[] bytes) {
    reader = new ClassReader(bytes);
    reader.accept(outline, ClassReader.SKIP_CODE);
  }

  /** A class of the JDK or of Lockmark. In a model, the names of models become the JDK's. */
  static ClassFile resource(String name) {
    return RESOURCES.computeIfAbsent(name, ClassFile::read);
  }

  private static ClassFile read(String name) {
    try (InputStream in = ClassFile.class.getClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        throw new Unmodelled(name.replace('/', '.'));
      }
      byte[] bytes = in.readAllBytes();
      if (name.startsWith(StandIns.PACKAGE)) {
        var writer = new ClassWriter(0);
        var renamer = new ClassRemapper(writer, new SimpleRemapper(Opcodes.ASM9, StandIns.RENAMES));
        new ClassReader(bytes).accept(renamer, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        bytes = writer.toByteArray();
      }
      return new ClassFile(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The method with its code. */
  MethodNode parse(MethodNode wanted) {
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
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (node instanceof FieldInsnNode field && StandIns.isBaseOffset(field.owner, field.name)) {
        method.instructions.set(
            node, new InsnNode(field.desc.equals("J") ? Opcodes.LCONST_0 : Opcodes.ICONST_0));
      }
    }
    return method;
  }

  ClassNode parseAll() {
    var node = new ClassNode();
    reader.accept(node, ClassReader.SKIP_FRAMES);
    return node;
  }
}
