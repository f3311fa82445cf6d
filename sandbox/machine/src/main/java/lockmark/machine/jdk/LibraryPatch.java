package lockmark.machine.jdk;

import java.lang.ref.Reference;
import java.security.PrivilegedAction;
import java.security.PrivilegedExceptionAction;
import java.time.Instant;
import java.util.Date;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Single methods of JDK classes that reach into the real JVM. {@code StandIns} lists the classes.
 */
final class LibraryPatch {
  private LibraryPatch() {}

  static double random() {
    return ThreadLocalRandomModel.current().nextDouble();
  }

  static UUID randomUUID() {
    return new UUID(Vm.random(-1), Vm.random(-1));
  }

  static Throwable fillInStackTrace(NullPointerException self) {
    return self;
  }

  static @Nullable String getExtendedNPEMessage(NullPointerException self) {
    return null;
  }

  static Object newInstance(Class<?> component, int length) {
    return Types.newArray(component, length);
  }

  static int getLength(Object array) {
    return Types.length(array);
  }

  static Enum<?>[] getKeyUniverse(Class<?> type) {
    return Types.constants(type);
  }

  static Enum<?>[] getUniverse(Class<?> type) {
    return Types.constants(type);
  }

  static Enum<?> valueOf(Class<?> type, String name) {
    for (Enum<?> constant : Types.constants(type)) {
      if (constant.name().equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("No enum constant ".concat(name));
  }

  static int hashCode(Enum<?> self) {
    return self.name().hashCode();
  }

  /** Says that no element was compared, so that the caller's own loop compares them all. */
  static int vectorizedMismatch(Object a, long from, Object b, long start, int length, int scale) {
    return ~length;
  }

  static boolean VMSupportsCS8() {
    return true;
  }

  static void reachabilityFence(Object object) {}

  static @Nullable Object doPrivileged(PrivilegedAction<?> action) {
    return action.run();
  }

  static @Nullable Object doPrivileged(PrivilegedExceptionAction<?> action) throws Exception {
    return action.run();
  }

  /** A crowded bucket of a hash map works without knowing that its keys are comparable. */
  static @Nullable Class<?> comparableClassFor(Object key) {
    return null;
  }

  /** Nothing is ever collected. */
  static boolean refersTo0(Reference<?> self, @Nullable Object object) {
    return self.get() == object;
  }

  @SuppressWarnings("JavaUtilDate")
  static String toString(Date self) {
    return Instant.ofEpochMilli(self.getTime()).toString();
  }
}
