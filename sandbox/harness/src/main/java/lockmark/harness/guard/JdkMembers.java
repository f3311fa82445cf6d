package lockmark.harness.guard;

import java.lang.reflect.Member;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells which of a class's JDK supertypes a member that it inherits comes from. */
final class JdkMembers {
  private JdkMembers() {}

  /** Whether the JDK type, or a supertype of it, has a field or a method of that name. */
  static boolean has(String type, String name) {
    try {
      return has(
          Class.forName(type.replace('/', '.'), false, ClassLoader.getPlatformClassLoader()), name);
    } catch (ClassNotFoundException e) {
      return false; // the adapter's interface, whose methods the adapter itself declares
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
