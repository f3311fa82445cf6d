package lockmark.harness.guard;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** Tells which of a class's JDK supertypes a member that it inherits comes from. */
final class JdkMembers {
  private JdkMembers() {}

  /** Whether the JDK type, or a supertype of it, has a field or a method of that name. */
  static boolean has(String type, String name) {
    return has(find(type), name);
  }

  static boolean isPublic(String type) {
    Class<?> found = find(type);
    return found != null && Modifier.isPublic(found.getModifiers());
  }

  static List<String> superclassesOf(String type) {
    List<String> names = new ArrayList<>();
    for (Class<?> found = find(type);
        found != null && found.getSuperclass() != null;
        found = found.getSuperclass()) {
      names.add(Type.getInternalName(found.getSuperclass()));
    }
    return names;
  }

  /**
   * Null for a class of a library's, and for the adapter's interface, whose methods the adapter
   * itself declares.
   */
  private static @Nullable Class<?> find(String type) {
    try {
      return Class.forName(type.replace('/', '.'), false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  private static boolean has(@Nullable Class<?> type, String name) {
    return type != null
        && (Stream.<Member[]>of(type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Arrays::stream)
                .anyMatch(m -> m.getName().equals(name))
            || has(type.getSuperclass(), name)
            || Arrays.stream(type.getInterfaces()).anyMatch(parent -> has(parent, name)));
  }
}
