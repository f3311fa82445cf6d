package lockmark.machine.code;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A class of ours that is merged into one of the JDK's. {@code lockmark.machine.jdk.vm.Replaces}
 * says how such a class is written. All maps go by name and descriptor.
 */
public final class Patch {
  private static final Map<String, Patch> READ = new ConcurrentHashMap<>();

  public final Map<String, MethodNode> replacements = new HashMap<>();
  public final Map<String, MethodNode> additions = new HashMap<>();

  /** From a method that stands for the JDK's own version of a replaced one, to that one. */
  final Map<String, String> originals = new HashMap<>();

  final ClassFile file;

  private Patch(String name) {
    file = ClassFile.resource(name);
    for (MethodNode method : file.outline.methods) {
      String replaced = named("Replaces;", method);
      String original = named("Original;", method);
      if (replaced != null) {
        replacements.put(replaced + method.desc, method);
      } else if (original != null) {
        originals.put(method.name + method.desc, original + method.desc);
      } else if (!Modifier.isNative(method.access) && !method.name.startsWith("<")) {
        additions.put(method.name + method.desc, method);
      }
    }
  }

  /** The patch with that name in the table. */
  public static Patch of(String name) {
    return READ.computeIfAbsent(ClassFile.standIn(name), Patch::new);
  }

  /**
   * The name that the method's annotation gives, which is the method's own unless it says
   * otherwise.
   */
  private static @Nullable String named(String annotation, MethodNode method) {
    for (AnnotationNode node :
        Objects.requireNonNullElse(method.invisibleAnnotations, List.<AnnotationNode>of())) {
      if (node.desc.endsWith(annotation)) {
        int at = node.values == null ? -1 : node.values.indexOf("value");
        return at < 0 ? method.name : (String) node.values.get(at + 1);
      }
    }
    return null;
  }
}
