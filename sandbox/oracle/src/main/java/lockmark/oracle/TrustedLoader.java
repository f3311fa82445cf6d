package lockmark.oracle;

import java.util.Map;

/** Loads an assignment's own classes as they are, where no submission can see them. */
public final class TrustedLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  public TrustedLoader(Map<String, byte[]> classes, ClassLoader parent) {
    super(parent);
    this.classes = classes;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
