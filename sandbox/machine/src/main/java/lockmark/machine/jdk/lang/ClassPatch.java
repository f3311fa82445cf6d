package lockmark.machine.jdk.lang;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import lockmark.machine.jdk.vm.Members;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.natives.ClassStatus;
import lockmark.machine.state.Part;
import org.jspecify.annotations.Nullable;

/**
 * {@code Class}: the JVM's answers about a class, and the initialization of a program's classes.
 */
final class ClassPatch {
  private @Nullable Class<?> componentType;

  private ClassPatch() {}

  /**
   * Where the machine sends a thread that needs the class; after the Java Language Specification,
   * 12.4.2.
   */
  static void initializeNow(Class<?> type) throws Throwable {
    do {
      Scheduler.stepToSynchronize(type, Part.LIFE);
    } while (Scheduler.blockedUnless(Types.status(type) < 0, type, Types.status(type)));
    if (Types.status(type) == ClassStatus.FAILED) {
      throw new NoClassDefFoundError("Could not initialize class ".concat(type.getName()));
    } else if (Types.status(type) == ClassStatus.NEW) {
      Types.beginInitializing(type);
      try {
        Class<?> parent = Types.parent(type);
        Types.initialize(parent == null ? Object.class : parent);
        Members.Invoker initializer = Members.staticInvoker(type, "<clinit>()V");
        if (initializer != null) {
          initializer.apply(null, null);
        }
      } catch (Throwable thrown) {
        Types.endInitializing(type, false);
        throw thrown instanceof Error ? thrown : new ExceptionInInitializerError(thrown);
      }
      Types.endInitializing(type, true);
    }
  }

  /** Annotations are not modelled, but a class that has none can say so, as JUnit 3 asks it to. */
  @Replaces
  byte @Nullable [] getRawAnnotations() {
    if (Types.isAnnotated(this)) {
      Scheduler.unmodelled("reflection on annotations");
    }
    return null;
  }

  @Replaces
  static Class<?> forName0(
      String name, boolean initializes, @Nullable ClassLoader loader, @Nullable Class<?> caller)
      throws ClassNotFoundException {
    Class<?> type = Types.named(name);
    if (type == null) {
      throw new ClassNotFoundException(name);
    } else if (initializes) {
      Types.initialize(type);
    }
    return type;
  }

  @Replaces
  static Class<?> getPrimitiveClass(String name) {
    char letter =
        name.equals("long")
            ? 'J'
            : name.equals("boolean") ? 'Z' : Character.toUpperCase(name.charAt(0));
    return Types.described(String.valueOf(letter));
  }

  @Replaces
  String getName() {
    return Types.name(this);
  }

  private native String getSimpleName0();

  @Replaces
  String getSimpleName() {
    return getSimpleName0();
  }

  @Replaces
  boolean isInstance(@Nullable Object object) {
    return object != null && Types.isSubtype(Types.of(object), this);
  }

  @Replaces
  boolean isAssignableFrom(Class<?> other) {
    return Types.isSubtype(other, this);
  }

  @Replaces
  boolean isInterface() {
    return (Types.modifiers(this) & Modifier.INTERFACE) != 0;
  }

  @Replaces
  boolean isArray() {
    return componentType != null;
  }

  @Replaces
  boolean isPrimitive() {
    return Types.isPrimitive(this);
  }

  @Replaces
  boolean isRecord0() {
    return true; // the caller has seen that its parent is Record
  }

  @Replaces
  int getModifiers() {
    return Types.modifiers(this);
  }

  @Replaces
  @Nullable Class<?> getSuperclass() {
    return Types.parent(this);
  }

  @Replaces
  Class<?>[] getInterfaces0() {
    return Types.interfaces(this);
  }

  @Replaces
  @Nullable Object @Nullable [] getEnclosingMethod0() {
    Class<?> enclosing = Types.enclosing(this);
    return enclosing == null ? null : new @Nullable Object[] {enclosing, null, null};
  }

  @Replaces
  @Nullable Class<?> getDeclaringClass0() {
    return Types.outer(this);
  }

  @Replaces
  @Nullable String getSimpleBinaryName0() {
    return Types.innerName(this);
  }

  @Replaces
  boolean desiredAssertionStatus() {
    return Types.hasAssertions(this);
  }

  @Replaces
  Module getModule() {
    return Unnamed.MODULE;
  }

  @Replaces
  Object @Nullable [] getEnumConstantsShared() throws Throwable {
    if (!((Class<?>) (Object) this).isEnum()) {
      return null;
    }
    String values = "values()[L".concat(getName().replace('.', '/')).concat(";");
    return (Object[]) requireNonNull(Members.staticInvoker(this, values)).apply(null, null);
  }

  @Replaces
  java.lang.reflect.Field[] getDeclaredFields0(boolean publicOnly) {
    return only(publicOnly, Members.fields(this));
  }

  @Replaces
  java.lang.reflect.Method[] getDeclaredMethods0(boolean publicOnly) {
    return only(publicOnly, Members.methods(this));
  }

  @Replaces
  java.lang.reflect.Constructor<?>[] getDeclaredConstructors0(boolean publicOnly) {
    return only(publicOnly, Members.constructors(this));
  }

  private static <M extends java.lang.reflect.Member> M[] only(boolean publicOnly, M[] members) {
    int kept = 0;
    for (M member : members) {
      if (!publicOnly || (member.getModifiers() & Modifier.PUBLIC) != 0) {
        members[kept++] = member;
      }
    }
    return Arrays.copyOf(members, kept);
  }

  /** The one module, which all classes are in. */
  private static final class Unnamed {
    static final Module MODULE = (Module) Types.allocate(Module.class);
  }
}
