package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.StandIns;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** A method of a value class, such as {@code String} or {@code Math}, run by the real JVM. */
final class HostCall implements Native {
  /** Stands for an object of the program's, and prints the same in every run. */
  private record Foreign() {}

  private final Turn turn;
  private final Heap heap;
  private final Method method;
  private final Executable executable;
  private final Class<?>[] parameters;

  HostCall(Turn turn, Heap heap, Method method) {
    this.turn = turn;
    this.heap = heap;
    this.method = method;
    executable = find(method);
    parameters = executable.getParameterTypes();
  }

  private static Executable find(Method method) {
    Class<?> owner = real(method.owner);
    if (method.name.equals("<init>")) {
      for (Constructor<?> constructor : owner.getConstructors()) {
        if (Type.getConstructorDescriptor(constructor).equals(method.descriptor)) {
          return constructor;
        }
      }
    }
    for (var candidate : owner.getMethods()) {
      if (candidate.getName().equals(method.name)
          && Type.getMethodDescriptor(candidate).equals(method.descriptor)) {
        return candidate;
      }
    }
    throw new Unmodelled(method.toString());
  }

  private static Class<?> real(Klass type) {
    try {
      return Class.forName(type.binaryName(), false, null);
    } catch (ClassNotFoundException e) {
      throw new LinkageError(type.binaryName(), e);
    }
  }

  /** A static field of a value class. */
  static long constant(Turn turn, Heap heap, Field field) {
    try {
      Object value = real(field.owner()).getField(field.name()).get(null);
      if (value instanceof Class<?> primitive) {
        return heap.mirror(turn.classes.of(Type.getType(primitive)));
      }
      return field.type() == 'L' ? heap.intern(value) : Heap.bits(value);
    } catch (ReflectiveOperationException e) {
      throw new Unmodelled(field.owner().binaryName() + "." + field.name());
    }
  }

  @Override
  public long call(Frame frame, int base) {
    @Nullable Object[] arguments = new Object[parameters.length];
    int at = base + (method.isStatic() ? 0 : 1);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = export(frame.slots[at], parameters[i]);
      at += parameters[i] == long.class || parameters[i] == double.class ? 2 : 1;
    }
    try {
      if (executable instanceof java.lang.reflect.Method real) {
        Object result =
            real.invoke(method.isStatic() ? null : heap.get(frame.slots[base]).value, arguments);
        return result == null
            ? 0
            : real.getReturnType().isPrimitive() ? Heap.bits(result) : bring(result, frame);
      }
      heap.edit(frame.slots[base]).value = ((Constructor<?>) executable).newInstance(arguments);
      return 0;
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getTargetException();
      if (thrown instanceof OutOfMemoryError) {
        throw Misconduct.outOfMemory(frame);
      } else if (thrown instanceof Error) {
        throw new Unmodelled(method + ", which ends in " + thrown.getClass().getSimpleName());
      }
      throw heap.raise(Type.getInternalName(thrown.getClass()), thrown.getMessage(), frame);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new Unmodelled(method + " with these arguments");
    }
  }

  @SuppressWarnings({
    "JdkObsolete",
    "UnnecessaryStringBuilder"
  }) // the program asked for these types
  private @Nullable Object export(long value, Class<?> type) {
    if (type.isPrimitive()) {
      return Heap.box(type.descriptorString().charAt(0), value);
    } else if (value == 0) {
      return null;
    }
    Obj object = heap.get(value);
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), object.slots.length);
      for (int i = 0; i < object.slots.length; i++) {
        Array.set(array, i, export(object.slots[i], type.getComponentType()));
      }
      return array;
    }
    if (StandIns.isTextBuffer(object.type.name)) {
      String text = String.valueOf(export(object.slots[0], String.class));
      return type == StringBuffer.class ? new StringBuffer(text) : new StringBuilder(text);
    }
    // Any other object can only be compared with, and is equal to no value.
    return object.value != null ? object.value : new Foreign();
  }

  private long bring(@Nullable Object value, Frame frame) {
    if (value == null || !value.getClass().isArray()) {
      return method.name.equals("intern") ? heap.intern(requireNonNull(value)) : heap.wrap(value);
    }
    long array =
        heap.newArray(
            turn.classes.of(Type.getType(value.getClass())), Array.getLength(value), frame);
    boolean primitive = value.getClass().getComponentType().isPrimitive();
    long[] cells = heap.get(array).slots;
    for (int i = 0; i < cells.length; i++) {
      cells[i] = primitive ? Heap.bits(Array.get(value, i)) : bring(Array.get(value, i), frame);
    }
    return array;
  }
}
