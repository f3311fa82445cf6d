package lockmark.machine.jdk.reflect;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Types;
import org.jspecify.annotations.Nullable;

/** The checks that come before a member is used by reflection. */
final class Reflected {
  private static final String WIDENING = "BSIJFD";
  private static final String LETTERS = "ZCBSIJFD";
  private static final Class<?>[] BOXES = {
    Boolean.class,
    Character.class,
    Byte.class,
    Short.class,
    Integer.class,
    Long.class,
    Float.class,
    Double.class
  };

  private Reflected() {}

  /** Throws unless a variable of that type can take the value. */
  static void check(Class<?> type, @Nullable Object value) {
    boolean fits = !type.isPrimitive() && (value == null || type.isInstance(value));
    for (int i = 0; i < BOXES.length && type.isPrimitive(); i++) {
      char from = LETTERS.charAt(i);
      fits |=
          BOXES[i].isInstance(value)
              && (from == Types.letter(type)
                  || (i > 0
                      && WIDENING.indexOf(from == 'C' ? 'S' : from)
                          < WIDENING.indexOf(Types.letter(type))));
    }
    if (!fits) {
      throw new IllegalArgumentException("argument type mismatch");
    }
  }

  static void checkReceiver(Class<?> owner, int modifiers, @Nullable Object receiver) {
    if (!Modifier.isStatic(modifiers) && !owner.isInstance(requireNonNull(receiver))) {
      throw new IllegalArgumentException("object is not an instance of declaring class");
    }
  }

  static @Nullable Object call(
      Class<?> owner,
      int position,
      Class<?>[] parameters,
      @Nullable Object receiver,
      @Nullable Object @Nullable [] arguments)
      throws InvocationTargetException {
    if ((arguments == null ? 0 : arguments.length) != parameters.length) {
      throw new IllegalArgumentException("wrong number of arguments");
    }
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      check(parameters[i], arguments[i]);
    }
    Types.initialize(owner);
    try {
      return Members.invoker(owner, position).apply(receiver, arguments);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }
}
