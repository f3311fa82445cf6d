package lockmark.compile;

import org.jspecify.annotations.Nullable;

/** Looks up the JDK's own classes, and never Lockmark's or its libraries'. */
public final class Jdk {
  private Jdk() {}

  /** The class with that binary name, not initialized; null if the JDK has none. */
  public static @Nullable Class<?> find(String name) {
    if (!name.startsWith("java.")) {
      return null;
    }
    try {
      return Class.forName(name, false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
