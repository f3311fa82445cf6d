package lockmark.machine.host;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Unmodelled;
import org.objectweb.asm.Type;

/**
 * Reflection on the JVM that runs the machine. To reach the JDK's private members, that JVM must
 * open {@code java.lang.invoke} to this code.
 */
final class RealJvm {
  private static final Map<String, java.lang.reflect.Method> METHODS = new ConcurrentHashMap<>();

  private RealJvm() {}

  static Class<?> type(Klass type) {
    try {
      return type.isPrimitive()
          ? MethodType.fromMethodDescriptorString("()" + type.descriptor(), null).returnType()
          : Class.forName(type.binaryName(), false, ClassLoader.getPlatformClassLoader());
    } catch (ClassNotFoundException e) {
      throw new Unmodelled("a JDK method that is handed a " + type.simpleName());
    }
  }

  /** The method with that name and descriptor which the class declares or inherits. */
  static java.lang.reflect.Method method(Class<?> owner, Method wanted) {
    return METHODS.computeIfAbsent(
        owner.getName() + "." + wanted.signature, key -> find(owner, wanted));
  }

  private static java.lang.reflect.Method find(Class<?> owner, Method wanted) {
    for (Class<?> type = owner; type != null; type = type.getSuperclass()) {
      for (java.lang.reflect.Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(wanted.name)
            && Type.getMethodDescriptor(method).equals(wanted.descriptor)) {
          return method;
        }
      }
    }
    throw new Unmodelled(wanted.toString());
  }

  static java.lang.reflect.Field field(Field field) {
    try {
      return opened(type(field.owner()).getDeclaredField(field.name()));
    } catch (NoSuchFieldException e) {
      throw new Unmodelled("a JDK method that takes or gives a " + field.owner().binaryName());
    }
  }

  /** An instance of which no constructor has run. */
  static Object allocate(Class<?> type) throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("jdk.internal.misc.Unsafe");
    return opened(unsafe.getMethod("allocateInstance", Class.class))
        .invoke(opened(unsafe.getMethod("getUnsafe")).invoke(null), type);
  }

  static <M extends AccessibleObject & Member> M opened(M member) {
    if (!member.trySetAccessible()) {
      open(member.getDeclaringClass());
      member.setAccessible(true);
    }
    return member;
  }

  private static void open(Class<?> type) {
    try {
      java.lang.reflect.Field trusted = MethodHandles.Lookup.class.getDeclaredField("IMPL_LOOKUP");
      trusted.setAccessible(true);
      ((MethodHandles.Lookup) trusted.get(null))
          .findVirtual(
              Module.class,
              "implAddOpens",
              MethodType.methodType(void.class, String.class, Module.class))
          .invoke(type.getModule(), type.getPackageName(), RealJvm.class.getModule());
    } catch (Throwable e) {
      throw new Unmodelled(type.getName() + " on this JVM (" + e + ")");
    }
  }
}
