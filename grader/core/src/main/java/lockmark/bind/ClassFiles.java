package lockmark.bind;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The compiled submission, open to inspection and to small changes. */
final class ClassFiles implements Outlines {
  private static final Pattern TYPE_ARGUMENT = Pattern.compile("<L([^;<:]+);>");

  private final Map<String, ClassNode> classes = new TreeMap<>();

  ClassFiles(Map<String, byte[]> compiled) {
    for (byte[] bytes : compiled.values()) {
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, 0);
      classes.put(node.name, node);
    }
  }

  Collection<ClassNode> all() {
    return classes.values();
  }

  @Nullable ClassNode node(String name) {
    return classes.get(name);
  }

  /** The class files as they now stand, by binary name. */
  Map<String, byte[]> write() {
    Map<String, byte[]> written = new TreeMap<>();
    for (ClassNode node : all()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      written.put(node.name.replace('/', '.'), writer.toByteArray());
    }
    return written;
  }

  /** Lets the package call a private constructor, such as that of a private nested class. */
  void open(Routine constructor) {
    for (MethodNode method : requireNonNull(node(constructor.owner())).methods) {
      if (method.name.equals(constructor.name()) && method.desc.equals(constructor.descriptor())) {
        method.access &= ~Opcodes.ACC_PRIVATE;
      }
    }
  }

  /** The {@code Long} of {@code extends Base<Long>}, which inherited methods' descriptors lack. */
  Optional<Type> inheritedTypeArgument(String name) {
    for (ClassNode node = node(name); node != null; node = node(node.superName)) {
      int start = node.signature == null ? -1 : node.signature.indexOf("L" + node.superName + "<");
      if (start >= 0) {
        Matcher argument =
            TYPE_ARGUMENT.matcher(node.signature.substring(start + 1 + node.superName.length()));
        if (argument.lookingAt()) {
          return Optional.of(Type.getObjectType(argument.group(1)));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public @Nullable Outline own(String name) {
    ClassNode node = node(name);
    if (node == null) {
      return null;
    }
    return new Outline(
        name,
        node.access,
        Stream.concat(Stream.of(node.superName), node.interfaces.stream()).toList(),
        node.methods.stream()
            .map(m -> new Routine(name, m.name, m.desc, m.access, isStub(m), parameterNames(m)))
            .toList());
  }

  private static boolean isStub(MethodNode method) {
    List<AbstractInsnNode> code =
        Stream.of(method.instructions.toArray()).filter(i -> i.getOpcode() >= 0).toList();
    boolean returns =
        code.stream()
            .anyMatch(i -> i.getOpcode() >= Opcodes.IRETURN && i.getOpcode() <= Opcodes.RETURN);
    int first = code.isEmpty() ? Opcodes.NOP : code.get(0).getOpcode();
    return code.size() == 1
        || (code.size() == 2 && first >= Opcodes.ACONST_NULL && first <= Opcodes.LDC)
        || (!returns
            && code.stream().anyMatch(i -> i.getOpcode() == Opcodes.ATHROW)
            && code.stream().noneMatch(JumpInsnNode.class::isInstance));
  }

  private static List<String> parameterNames(MethodNode method) {
    int self = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    return method.localVariables == null
        ? List.of()
        : method.localVariables.stream()
            .sorted(Comparator.comparingInt(variable -> variable.index))
            .skip(self)
            .limit(Type.getArgumentTypes(method.desc).length)
            .map(variable -> variable.name)
            .toList();
  }
}
