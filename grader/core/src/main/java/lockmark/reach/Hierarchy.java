package lockmark.reach;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import lockmark.protocol.Program;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

/** A program's classes and the JDK's, by internal name, and the JVM's rules for finding members. */
public final class Hierarchy {
  private final Map<String, ClassNode> own = new TreeMap<>();
  private final Map<String, Optional<ClassNode>> jdk = new HashMap<>();
  private final Map<String, Set<String>> supertypes = new HashMap<>();

  Hierarchy(Program program) {
    for (byte[] bytes : program.classes().values()) {
      ClassNode node = read(bytes, ClassReader.SKIP_FRAMES);
      own.put(node.name, node);
    }
  }

  /** Whether the class is part of the program. */
  public boolean isOwn(String type) {
    return own.containsKey(type);
  }

  public boolean isInterface(String type) {
    return find(type).filter(node -> (node.access & Opcodes.ACC_INTERFACE) != 0).isPresent();
  }

  public boolean isSubtype(String type, String ancestor) {
    return supertypes(type).contains(ancestor);
  }

  /** The class itself if it is the JDK's, or else its nearest superclass that is. */
  public String jdkBase(String type) {
    ClassNode node = own.get(type);
    return node == null ? type : jdkBase(node.superName);
  }

  /** Whether a call of this name on that class runs, or is declared by, the program's own code. */
  public boolean isOwnMethod(String type, String name, String descriptor) {
    return isOwn(type)
        && method(type, name, descriptor).filter(method -> isOwn(method.owner().name)).isPresent();
  }

  /** The program's own field that an instruction names, whichever class it was inherited from. */
  public Optional<DeclaredField> field(FieldInsnNode access) {
    if (!isOwn(access.owner)) {
      return Optional.empty();
    }
    return supertypes(access.owner).stream()
        .map(own::get)
        .filter(Objects::nonNull)
        .flatMap(owner -> owner.fields.stream().map(node -> new DeclaredField(owner, node)))
        .filter(field -> field.node().name.equals(access.name))
        .findFirst();
  }

  /** The method that a call selects: a superclass's, or else the most specific interface's. */
  Optional<Code> method(String type, String name, String descriptor) {
    Code best = null;
    for (String supertype : supertypes(type)) {
      Code found = declared(supertype, name, descriptor).orElse(null);
      if (found != null && !isInterface(supertype)) {
        return Optional.of(found);
      }
      if (found != null && (best == null || isSubtype(supertype, best.owner().name))) {
        best = found;
      }
    }
    return Optional.ofNullable(best);
  }

  Optional<Code> declared(String type, String name, String descriptor) {
    return methods(type).stream()
        .filter(method -> method.name().equals(name) && method.node().desc.equals(descriptor))
        .findFirst();
  }

  List<Code> methods(String type) {
    return find(type)
        .map(owner -> owner.methods.stream().map(node -> new Code(owner, node)).toList())
        .orElse(List.of());
  }

  /** The type, then its superclasses from the nearest on, then all their interfaces. */
  Set<String> supertypes(String type) {
    Set<String> all = supertypes.get(type);
    if (all == null) {
      all = new LinkedHashSet<>(List.of(type));
      ClassNode node = find(type).orElse(null);
      if (node != null) {
        if (node.superName != null) {
          all.addAll(supertypes(node.superName));
        }
        for (String implemented : node.interfaces) {
          all.addAll(supertypes(implemented));
        }
      }
      supertypes.put(type, all);
    }
    return all;
  }

  Optional<ClassNode> find(String type) {
    ClassNode node = own.get(type);
    return node != null ? Optional.of(node) : jdk.computeIfAbsent(type, Hierarchy::load);
  }

  private static Optional<ClassNode> load(String type) {
    try (InputStream in =
        ClassLoader.getPlatformClassLoader().getResourceAsStream(type + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses versions newer than itself, though the parts read here do not change.
      bytes[6] = 0;
      bytes[7] = (byte) Opcodes.V17;
      return Optional.of(read(bytes, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the JDK's class " + type, e);
    }
  }

  private static ClassNode read(byte[] bytes, int flags) {
    ClassNode node = new ClassNode();
    new ClassReader(bytes).accept(node, flags);
    return node;
  }
}
