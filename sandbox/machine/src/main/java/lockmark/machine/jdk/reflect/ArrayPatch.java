package lockmark.machine.jdk.reflect;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/** {@code java.lang.reflect.Array}, over {@code VarHandle}s, which convert as it does. */
final class ArrayPatch {
  private ArrayPatch() {}

  @Replaces
  static Object newArray(Class<?> component, int length) {
    if (component == void.class) {
      throw new IllegalArgumentException();
    }
    return Types.newArray(component, length);
  }

  @Replaces
  static Object multiNewArray(Class<?> component, int[] lengths) {
    if (lengths.length == 0) {
      throw new IllegalArgumentException("Wrong number of dimensions");
    } else if (lengths.length == 1) {
      return newArray(component, lengths[0]);
    }
    int[] rest = Arrays.copyOfRange(lengths, 1, lengths.length);
    Object[] array = (Object[]) newArray(multiNewArray(component, rest).getClass(), lengths[0]);
    for (int i = 0; i < array.length; i++) {
      array[i] = multiNewArray(component, rest);
    }
    return array;
  }

  @Replaces
  static int getLength(Object array) {
    return Values.length(checked(array));
  }

  @Replaces
  static Object get(Object array, int index) {
    return MethodHandles.arrayElementVarHandle(checked(array).getClass()).get(array, index);
  }

  @Replaces
  static void set(Object array, int index, @Nullable Object value) {
    Reflected.check(checked(array).getClass().getComponentType(), value);
    MethodHandles.arrayElementVarHandle(array.getClass()).set(array, index, value);
  }

  @Replaces
  static boolean getBoolean(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(boolean.class, array instanceof Object[] ? null : value);
    return (boolean) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setBoolean(Object array, int index, boolean value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static byte getByte(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(byte.class, array instanceof Object[] ? null : value);
    return (byte) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setByte(Object array, int index, byte value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static char getChar(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(char.class, array instanceof Object[] ? null : value);
    return (char) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setChar(Object array, int index, char value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static short getShort(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(short.class, array instanceof Object[] ? null : value);
    return (short) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setShort(Object array, int index, short value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static int getInt(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(int.class, array instanceof Object[] ? null : value);
    return (int) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setInt(Object array, int index, int value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static long getLong(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(long.class, array instanceof Object[] ? null : value);
    return (long) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setLong(Object array, int index, long value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static float getFloat(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(float.class, array instanceof Object[] ? null : value);
    return (float) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setFloat(Object array, int index, float value) {
    set(checkedPrimitive(array), index, value);
  }

  @Replaces
  static double getDouble(Object array, int index) {
    Object value = get(array, index);
    Reflected.check(double.class, array instanceof Object[] ? null : value);
    return (double) MethodHandles.arrayElementVarHandle(array.getClass()).get(array, index);
  }

  @Replaces
  static void setDouble(Object array, int index, double value) {
    set(checkedPrimitive(array), index, value);
  }

  private static Object checkedPrimitive(Object array) {
    if (array instanceof Object[]) {
      throw new IllegalArgumentException("argument type mismatch");
    }
    return array;
  }

  private static Object checked(Object array) {
    if (!array.getClass().isArray()) {
      throw new IllegalArgumentException("Argument is not an array");
    }
    return array;
  }
}
