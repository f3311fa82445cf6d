package lockmark.bind;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import lockmark.compile.Jdk;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The classes that a submission can see: its own and the JDK's. */
interface Outlines {
  /** One of the submission's classes, by internal name. */
  @Nullable Outline own(String name);

  default @Nullable Outline find(String name) {
    Class<?> jdk = Jdk.find(name.replace('/', '.'));
    if (jdk == null) {
      return own(name);
    }
    List<Routine> routines = new ArrayList<>();
    for (Method method : jdk.getMethods()) {
      if (method.getDeclaringClass() != Object.class && !method.isSynthetic()) {
        String descriptor = Type.getMethodDescriptor(method);
        routines.add(
            new Routine(
                name, method.getName(), descriptor, method.getModifiers(), false, List.of()));
      }
    }
    routines.sort(Comparator.comparing(Routine::descriptor));
    return new Outline(name, jdk.getModifiers(), List.of(), routines);
  }

  /** The methods that can be called on a class, its own before those it inherits. */
  default List<Routine> methods(Outline type) {
    Map<String, Routine> methods = new LinkedHashMap<>();
    Set<String> seen = new HashSet<>(Set.of(type.name()));
    Deque<Outline> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Outline next = pending.remove();
      for (Routine method : next.routines()) {
        boolean hidden =
            method.name().startsWith("<")
                || method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_SYNTHETIC)
                || (method.is(Opcodes.ACC_ABSTRACT) && type.isConcrete())
                || (method.is(Opcodes.ACC_STATIC) && next.isInterface())
                || !(method.is(Opcodes.ACC_PUBLIC)
                    || CarrierTypes.samePackage(next.name(), type.name()));
        if (!hidden) {
          methods.putIfAbsent(method.name() + method.parameters(), method);
        }
      }
      next.parents().stream()
          .filter(seen::add)
          .map(this::find)
          .filter(Objects::nonNull)
          .forEach(pending::add);
    }
    return List.copyOf(methods.values());
  }
}
