package lockmark.machine.host;

import java.lang.ref.Reference;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import lockmark.jdk.RunsAs;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.memory.Boxes;
import lockmark.machine.natives.Native;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.step.Thrown;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * The JDK's locale, currency and time-zone data, which it loads from files by reflection. The
 * classes that serve that data stay on the real JVM: the machine holds only handles to their
 * instances, and all other objects cross the border as deep copies.
 */
public final class HostData {
  /** What a handle holds. */
  private record Remote(Object object) {}

  private final Services services;
  private final IdentityHashMap<Object, Long> handles = new IdentityHashMap<>();

  public HostData(Services services) {
    this.services = services;
  }

  /** Whether instances of the class are handles. */
  public static boolean holds(Klass type) {
    return type.facts.execution() == RunsAs.ON_HOST;
  }

  public Native bind(Method method) {
    return (frame, base) -> {
      try {
        return call(method, frame, base);
      } catch (InvocationTargetException e) {
        throw new Thrown(e.getTargetException().getClass(), e.getTargetException().getMessage());
      } catch (ReflectiveOperationException | IllegalArgumentException e) {
        throw new Unmodelled(method + " with these arguments");
      }
    };
  }

  private long call(Method method, Frame frame, int base) throws ReflectiveOperationException {
    Map<Long, Object> exported = new HashMap<>();
    Object receiver = method.isStatic() ? null : export(frame.slots[base], exported);
    Type[] types = Type.getArgumentTypes(method.descriptor);
    @Nullable Object[] arguments = new Object[types.length];
    for (int i = 0, at = base + (method.isStatic() ? 0 : 1);
        i < types.length;
        at += types[i++].getSize()) {
      arguments[i] = export(types[i].getDescriptor().charAt(0), frame.slots[at], exported);
    }
    java.lang.reflect.Method real =
        RealJvm.opened(
            RealJvm.method(
                receiver == null ? RealJvm.type(method.owner) : receiver.getClass(), method));
    Object result = real.invoke(receiver, arguments);
    var imported = new IdentityHashMap<Object, Long>();
    exported.forEach((ref, copy) -> imported.put(copy, ref));
    return bring(real.getReturnType(), result, frame, imported);
  }

  /** A static field of such a class, or a field of the instance behind the handle. */
  public long field(Field field, long handle, Frame frame) {
    try {
      java.lang.reflect.Field real = RealJvm.field(field);
      return bring(
          real.getType(),
          real.get(export(handle, new HashMap<>())),
          frame,
          new IdentityHashMap<>());
    } catch (ReflectiveOperationException e) {
      throw new Unmodelled(field.owner().binaryName() + "." + field.name());
    }
  }

  private @Nullable Object export(char type, long value, Map<Long, Object> done)
      throws ReflectiveOperationException {
    return type == 'L' || type == '[' ? export(value, done) : Boxes.box(type, value);
  }

  /** Strings are interned in both directions, since locales compare theirs by identity. */
  private @Nullable Object export(long ref, Map<Long, Object> done)
      throws ReflectiveOperationException {
    if (ref == 0 || done.containsKey(ref)) {
      return done.get(ref);
    }
    Obj object = services.heap().get(ref);
    Object simple = Boxes.valueOf(object);
    if (simple != null) {
      return simple instanceof String text ? text.intern() : simple;
    } else if (object.value instanceof Remote remote) {
      return remote.object();
    } else if (object.value instanceof Klass mirrored) {
      return RealJvm.type(mirrored);
    }
    Class<?> type = RealJvm.type(object.type);
    if (Enum.class.isAssignableFrom(type)) {
      return (type.isEnum() ? type : type.getSuperclass())
          .getEnumConstants()[(int) services.heap().peek(ref, "ordinal")];
    } else if (type.isArray()) {
      long[] elements = services.heap().elements(ref);
      Object array = Array.newInstance(type.getComponentType(), elements.length);
      done.put(ref, array);
      for (int i = 0; i < elements.length; i++) {
        Array.set(array, i, export(object.type.name.charAt(1), elements[i], done));
      }
      return array;
    }
    Object copy = RealJvm.allocate(type);
    done.put(ref, copy);
    for (Field field : object.type.fields) {
      RealJvm.field(field).set(copy, export(field.type(), object.slots[field.slot()], done));
    }
    return copy;
  }

  private long bring(Class<?> declared, @Nullable Object value, Frame frame, Map<Object, Long> done)
      throws ReflectiveOperationException {
    if (value == null) {
      return 0;
    } else if (declared.isPrimitive()) {
      return Boxes.bits(value);
    } else if (done.containsKey(value)) {
      return done.get(value);
    } else if (value instanceof String text) {
      return services.strings().intern(text);
    } else if (value instanceof Class<?> mirrored) {
      return services.heap().mirror(services.current().classes.of(Type.getType(mirrored)));
    }
    Klass type = services.named(Type.getInternalName(value.getClass()));
    if (holds(type)) {
      return handles.computeIfAbsent(value, key -> handle(type, key));
    } else if (Boxes.typeOf(type) != 'L') {
      return services.box(Boxes.typeOf(type), Boxes.bits(value), frame);
    } else if (value instanceof Enum<?> constant) {
      Klass owner = services.named(Type.getInternalName(constant.getDeclaringClass()));
      return services
          .heap()
          .get(services.calls().statics(owner))
          .slots[owner.field(constant.name()).slot()];
    }
    return type.component != null
        ? bringArray(type, value, frame, done)
        : bringObject(type, value, frame, done);
  }

  private long handle(Klass type, Object value) {
    var handle = new Obj(type, type.staticsOrigin, new long[0]);
    handle.value = new Remote(value);
    return services.current().permanent.add(handle);
  }

  private long bringArray(Klass type, Object array, Frame frame, Map<Object, Long> done)
      throws ReflectiveOperationException {
    long[] elements = new long[Array.getLength(array)];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = bring(array.getClass().getComponentType(), Array.get(array, i), frame, done);
    }
    long ref = services.heap().newArray(type, elements, frame);
    done.put(array, ref);
    return ref;
  }

  /** A soft or weak reference comes across cleared, as it may be at any time. */
  private long bringObject(Klass type, Object value, Frame frame, Map<Object, Long> done)
      throws ReflectiveOperationException {
    services.calls().statics(type);
    long ref = services.heap().newObject(type, frame);
    done.put(value, ref);
    for (Field field : value instanceof Reference<?> ? List.<Field>of() : type.fields) {
      java.lang.reflect.Field real = RealJvm.field(field);
      long copy = bring(real.getType(), real.get(value), frame, done);
      services.heap().get(ref).slots[field.slot()] = copy;
    }
    return ref;
  }
}
