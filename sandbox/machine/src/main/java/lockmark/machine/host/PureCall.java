package lockmark.machine.host;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.Set;
import lockmark.machine.code.Method;
import lockmark.machine.memory.Boxes;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.Scope;
import lockmark.machine.step.Misconduct;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * A public method of a class such as {@code String} or {@code Math}, left to the real JVM when all
 * that it is handed is primitives, strings and boxes. In every other case, and if it throws, the
 * machine interprets the same method; so this changes nothing but speed.
 */
public final class PureCall {
  private static final Set<Class<?>> RESULTS =
      Set.of(String.class, String[].class, char[].class, byte[].class);
  private static final Set<String> COMPARING = Set.of("min", "max", "compare");
  private static final Object UNFIT = new Object();

  /** A real call is charged one instruction for so many characters of its result. */
  private static final int CHARACTERS_PER_INSTRUCTION = 16;

  private final Services services;
  private final java.lang.reflect.Method real;
  private final Class<?>[] parameters;
  private final char[] letters;
  private final int receivers;
  private final boolean compares;
  private long result;

  private PureCall(Services services, java.lang.reflect.Method real) {
    this.services = services;
    this.real = real;
    parameters = real.getParameterTypes();
    letters = new char[parameters.length];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = parameters[i].descriptorString().charAt(0);
    }
    receivers = Modifier.isStatic(real.getModifiers()) ? 0 : 1;
    compares = COMPARING.contains(real.getName()) && (letters[0] == 'I' || letters[0] == 'J');
  }

  /** Null if the method can never be left to the real JVM. */
  public static @Nullable PureCall of(Services services, Method method) {
    if (!Modifier.isPublic(method.access)
        || method.name.startsWith("<")
        || (!method.isStatic() && method.owner != services.strings().type)) {
      return null;
    }
    java.lang.reflect.Method real = RealJvm.method(RealJvm.type(method.owner), method);
    Class<?> gives = real.getReturnType();
    return RESULTS.contains(gives) || (gives.isPrimitive() && gives != void.class)
        ? new PureCall(services, real)
        : null;
  }

  /** The result of the last call that {@link #tryCall} made. */
  public long result() {
    return result;
  }

  /** False if the method has to be interpreted. */
  public boolean tryCall(Frame frame, int base) {
    Object receiver = receivers == 0 ? null : services.heap().get(frame.slots[base]).value;
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0, at = base + receivers;
        i < arguments.length;
        at += letters[i] == 'J' || letters[i] == 'D' ? 2 : 1, i++) {
      arguments[i] =
          parameters[i].isPrimitive()
              ? Boxes.box(letters[i], frame.slots[at])
              : export(frame.slots[at], parameters[i]);
      if (arguments[i] == UNFIT) {
        return false;
      }
    }
    if (receivers == 1 && receiver == null) {
      return false; // a constructor is still at work on it
    }
    try {
      Object value = real.invoke(receiver, arguments);
      if (compares) {
        services
            .current()
            .compared(frame, frame.slots[base], frame.slots[base + (letters[0] == 'J' ? 2 : 1)]);
      }
      result = real.getReturnType().isPrimitive() ? Boxes.bits(value) : bring(value, frame, base);
      return true;
    } catch (InvocationTargetException e) {
      if (e.getTargetException() instanceof OutOfMemoryError) {
        throw Misconduct.outOfMemory(frame);
      }
      return false;
    } catch (IllegalAccessException e) {
      throw new LinkageError(real.toString(), e);
    }
  }

  private @Nullable Object export(long ref, Class<?> type) {
    if (ref == 0) {
      return null;
    }
    Obj object = services.heap().get(ref);
    if (!type.isArray()) {
      return Objects.requireNonNullElse(Boxes.valueOf(object), UNFIT);
    } else if (object.type.isPrimitiveArray() || object.scope != Scope.LOCAL) {
      return UNFIT; // the method might write it, or race on it
    }
    long[] elements = services.heap().elements(ref);
    Object array = Array.newInstance(type.getComponentType(), elements.length);
    for (int i = 0; i < elements.length; i++) {
      Object element = export(elements[i], Object.class);
      if (element == UNFIT) {
        return UNFIT;
      }
      Array.set(array, i, element);
    }
    return array;
  }

  @SuppressWarnings("ReferenceEquality") // a method that returns its argument keeps its identity
  private long bring(@Nullable Object value, Frame frame, int base) {
    if (value instanceof String text) {
      services.current().count(frame, text.length() / CHARACTERS_PER_INSTRUCTION);
      for (int at = base; at < frame.sp; at++) {
        Obj argument =
            Ref.is(frame.slots[at]) ? services.current().state.find(frame.slots[at]) : null;
        if (argument != null && argument.value == text) {
          return frame.slots[at];
        }
      }
      return text.isEmpty() ? services.strings().intern(text) : services.strings().make(text);
    } else if (value == null) {
      return 0;
    }
    long[] elements = new long[Array.getLength(value)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] =
          value instanceof String[] texts
              ? services.strings().make(texts[i])
              : Boxes.bits(Array.get(value, i));
    }
    return services
        .heap()
        .newArray(services.named(Type.getDescriptor(value.getClass())), elements, frame);
  }
}
