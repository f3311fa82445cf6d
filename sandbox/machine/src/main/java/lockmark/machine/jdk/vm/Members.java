package lockmark.machine.jdk.vm;

import org.jspecify.annotations.Nullable;

/**
 * The fields and methods of a class. An invoker takes a receiver and arguments, which it does not
 * check. A field goes by its name, and may be inherited.
 */
public final class Members {
  private Members() {}

  public static native java.lang.reflect.Field[] fields(Object type);

  public static native java.lang.reflect.Method[] methods(Object type);

  public static native java.lang.reflect.Constructor<?>[] constructors(Object type);

  /** For the method or constructor at that position in the class file. */
  public static native Invoker invoker(Object type, int position);

  /** For the static method or constructor with that name and descriptor, if there is one. */
  public static native @Nullable Invoker staticInvoker(Object type, String signature);

  public static native Invoker getter(Object type, String field);

  public static native Invoker setter(Object type, String field);

  /** Negative if there is no such field. */
  public static native int slot(Object type, String field);

  public static native int modifiers(Object type, String field);

  public static native Class<?> typeOf(Object type, String field);

  public static native Class<?> ownerOf(Object type, String field);

  /** The machine writes a class that implements this for each member that is used. */
  public interface Invoker {
    @Nullable Object apply(@Nullable Object receiver, @Nullable Object arguments) throws Throwable;
  }
}
