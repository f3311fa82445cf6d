package lockmark.assignment;

import java.lang.reflect.Method;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import lockmark.text.Suggestions;

/** Tells whether an entry of {@code allow} or {@code forbid} names anything. */
final class JdkNames {
  private JdkNames() {}

  /** Only a doubt, since a later JDK may have what this one lacks. */
  static Optional<String> doubt(String entry) {
    String[] parts = entry.split("#", -1);
    if (!parts[0].contains(".") || parts[0].contains("*")) {
      return Optional.empty();
    }
    Class<?> type;
    try {
      type = Class.forName(parts[0], false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.of("this JDK has no class " + parts[0] + ", so the entry has no effect");
    }
    if (parts.length == 1 || parts[1].contains("*") || parts[1].startsWith("<")) {
      return Optional.empty();
    }
    // A nested class, such as a read lock, counts as the class around it.
    Set<String> methods = new TreeSet<>();
    for (Class<?> member : type.getNestMembers()) {
      for (Class<?> owner = member; owner != null; owner = owner.getSuperclass()) {
        for (Method method : owner.getDeclaredMethods()) {
          methods.add(method.getName());
        }
      }
      for (Method method : member.getMethods()) {
        methods.add(method.getName());
      }
    }
    return methods.contains(parts[1])
        ? Optional.empty()
        : Optional.of(
            parts[0] + " has no method " + parts[1] + Suggestions.didYouMean(parts[1], methods));
  }
}
