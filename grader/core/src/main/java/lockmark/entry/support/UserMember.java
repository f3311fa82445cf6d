package lockmark.entry.support;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or field of the user's. Its class is initialized only when it is used.
 *
 * @param owner the binary name of the class that declares it
 * @param name {@code <init>} for a constructor
 * @param types of the parameters or of the field, as {@link Class#getName} spells them
 */
public record UserMember(String owner, String name, List<String> types, boolean isField) {

  /** Calls the method or constructor, and throws what it threw. */
  @Nullable Object call(@Nullable Object target, @Nullable Object... arguments) throws Throwable {
    Class<?>[] parameters = parameters();
    if (arguments.length != parameters.length) {
      throw new AssertionError(
          (name.equals("<init>") ? "the constructor of " + owner : name)
              + " takes "
              + parameters.length
              + " arguments, but the case has "
              + arguments.length);
    }
    Object[] widened = new Object[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      widened[i] = TypeNames.widen(arguments[i], parameters[i]);
    }
    try {
      if (name.equals("<init>")) {
        Constructor<?> constructor = Class.forName(owner).getDeclaredConstructor(parameters);
        constructor.setAccessible(true);
        return constructor.newInstance(widened);
      }
      return method().invoke(target, widened);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  /** The field's value, or what the method returns. */
  @Nullable Object value(@Nullable Object target) throws Throwable {
    return isField ? field().get(target) : call(target);
  }

  void set(Object target, @Nullable Object value) throws ReflectiveOperationException {
    field().set(target, TypeNames.widen(value, TypeNames.named(types.get(0))));
  }

  Method method() throws ReflectiveOperationException {
    Method method = Class.forName(owner).getDeclaredMethod(name, parameters());
    method.setAccessible(true);
    return method;
  }

  private Field field() throws ReflectiveOperationException {
    Field field = Class.forName(owner).getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }

  private Class<?>[] parameters() throws ClassNotFoundException {
    Class<?>[] parameters = new Class<?>[types.size()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = TypeNames.named(types.get(i));
    }
    return parameters;
  }
}
