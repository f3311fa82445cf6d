package lockmark.machine.jdk.internal;

import java.lang.invoke.VarHandle;
import java.util.concurrent.TimeUnit;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.natives.UnsafeAccess;

/**
 * The JDK's internal {@code Unsafe}. The machine does its accesses itself; see {@link
 * UnsafeAccess}.
 */
final class UnsafePatch {
  private UnsafePatch() {}

  private native byte getByte(Object base, long offset);

  private native void putByte(Object base, long offset, byte value);

  @Replaces
  long objectFieldOffset1(Class<?> type, String name) {
    int slot = Members.slot(type, name);
    if (slot < 0) {
      throw new InternalError(name);
    }
    return slot;
  }

  @Replaces
  long objectFieldOffset0(java.lang.reflect.Field field) {
    return Members.slot(field.getDeclaringClass(), field.getName());
  }

  @Replaces
  long staticFieldOffset0(java.lang.reflect.Field field) {
    return UnsafeAccess.STATIC + objectFieldOffset0(field);
  }

  @Replaces
  Object staticFieldBase0(java.lang.reflect.Field field) {
    return field.getDeclaringClass();
  }

  @Replaces
  int arrayBaseOffset0(Class<?> array) {
    return UnsafeAccess.ARRAY_BASE;
  }

  @Replaces
  int arrayIndexScale0(Class<?> array) {
    return switch (Types.letter(array.getComponentType())) {
      case 'Z', 'B' -> 1;
      case 'C', 'S' -> 2;
      case 'J', 'D' -> 8;
      default -> 4;
    };
  }

  @Replaces
  void ensureClassInitialized0(Class<?> type) {
    Types.initialize(type);
  }

  @Replaces
  Object allocateInstance(Class<?> type) {
    return Types.allocate(type);
  }

  @Replaces
  void throwException(Throwable thrown) throws Throwable {
    throw thrown;
  }

  @Replaces
  void park(boolean absolute, long time) {
    if (absolute) {
      Waits.park(Waits.limit(Math.max(0, time) - Time.millis(), TimeUnit.MILLISECONDS));
    } else {
      Waits.park(time == 0 ? Time.FOREVER : Math.max(0, time));
    }
  }

  @Replaces
  void unpark(Object thread) {
    Waits.unpark(thread);
  }

  @Replaces
  void fullFence() {
    VarHandle.fullFence();
  }

  @Replaces
  void loadFence() {
    VarHandle.acquireFence();
  }

  @Replaces
  void storeFence() {
    VarHandle.releaseFence();
  }

  @Replaces
  void setMemory0(Object base, long offset, long length, byte value) {
    for (long i = 0; i < length; i++) {
      putByte(base, offset + i, value);
    }
  }

  @Replaces
  void copyMemory0(Object source, long from, Object target, long to, long length) {
    copySwapMemory0(source, from, target, to, length, 1);
  }

  @Replaces
  void copySwapMemory0(Object source, long from, Object target, long to, long length, long size) {
    byte[] bytes = new byte[(int) length];
    for (int i = 0; i < length; i++) {
      bytes[i] = getByte(source, from + i);
    }
    for (int i = 0; i < length; i++) {
      putByte(target, to + i - i % size + (size - 1 - i % size), bytes[i]);
    }
  }

  /** {@code UnsafeConstants}, which the JVM fills in. */
  @SuppressWarnings("ConstantField") // the JDK's names
  static final class Constants {
    static int ADDRESS_SIZE0;
    static int PAGE_SIZE;
    static boolean UNALIGNED_ACCESS;

    private Constants() {}

    @Replaces("<clinit>")
    static void fill() {
      ADDRESS_SIZE0 = Long.BYTES;
      PAGE_SIZE = 4096;
      UNALIGNED_ACCESS = true;
    }
  }
}
