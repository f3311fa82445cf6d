package lockmark.machine.jdk.vm;

import org.jspecify.annotations.Nullable;

/** What stand-ins ask about classes. Each {@code type} is a {@code Class}. */
public final class Types {
  private Types() {}

  public static native Class<?> of(Object object);

  /** The class whose method is that many calls below the one that asks. */
  public static native Class<?> caller(int depth);

  public static native @Nullable Class<?> named(String binaryName);

  public static native Class<?> described(String descriptor);

  public static native String name(Object type);

  public static native @Nullable Class<?> parent(Object type);

  public static native Class<?>[] interfaces(Object type);

  public static native boolean isSubtype(Object type, Object other);

  public static native boolean isPrimitive(Object type);

  public static native boolean isOfProgram(Object type);

  public static native boolean hasAssertions(Object type);

  /** Whether the class itself has an annotation that reflection would show. */
  public static native boolean isAnnotated(Object type);

  public static native boolean seesOneProcessor(Object type);

  /** The first letter of its descriptor. */
  public static native char letter(Object type);

  public static native int modifiers(Object type);

  /**
   * For a nested class: its name in the source, the class that it is a member of, and the one in
   * whose code it stands.
   */
  public static native @Nullable String innerName(Object type);

  public static native @Nullable Class<?> outer(Object type);

  public static native @Nullable Class<?> enclosing(Object type);

  public static native Object newArray(Object component, int length);

  /** An instance of which no constructor has run. */
  public static native Object allocate(Object type);

  public static native void initialize(Object type);

  /** For a class of the program's, its {@link lockmark.machine.natives.ClassStatus}. */
  public static native int status(Object type);

  public static native void beginInitializing(Object type);

  public static native void endInitializing(Object type, boolean succeeded);
}
