package lockmark.machine.natives;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Frame;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds what runs a native method of ours. A primitive goes by its name alone. */
public final class Primitives {
  /** The primitives that one class in {@code lockmark.machine.jdk.vm} declares and documents. */
  interface Group {
    long call(String name, Frame frame, int base);
  }

  private final Services services;
  private final Map<String, Group> groups;

  public Primitives(Services services) {
    this.services = services;
    var timers = new TimePrimitives(services);
    groups =
        Map.of(
            "Scheduler", new SchedulerPrimitives(services),
            "Threads", new ThreadPrimitives(services),
            "Time", timers,
            "Monitors", new MonitorPrimitives(services, timers),
            "Types", new TypePrimitives(services),
            "Members", new MemberPrimitives(services),
            "Values", new ValuePrimitives(services));
  }

  /** Null if the method is no primitive. */
  public @Nullable Native bind(Method method) {
    if (!method.owner.name.startsWith(Classes.PRIMITIVES) || method.isAbstract()) {
      return null;
    }
    Group group =
        requireNonNull(groups.get(method.owner.name.substring(Classes.PRIMITIVES.length())));
    String name = method.name.intern();
    return (frame, base) -> group.call(name, frame, base);
  }

  /** Null if the call is to no access mode of {@code VarHandle} or {@code Unsafe}. */
  public @Nullable Native bind(MethodInsnNode call) {
    return HandleAccess.of(services, call);
  }

  static long bit(boolean value) {
    return value ? 1 : 0;
  }

  static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException("no primitive is called " + name);
  }

  /**
   * Whether the nearest code of the program's came with the assignment, and called the JDK itself.
   */
  static boolean isForSupplied(Frame frame) {
    Frame caller = frame;
    while (caller != null
        && (!caller.method.owner.isProgram || caller.method.realm == Realm.MODEL)) {
      caller = caller.caller;
    }
    return caller != null && caller.method.realm == Realm.SUPPLIED && !frame.isIn(Zone.CONCURRENT);
  }
}
