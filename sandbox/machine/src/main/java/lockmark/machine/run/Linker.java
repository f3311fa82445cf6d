package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LLOAD;

import lockmark.jdk.RunsAs;
import lockmark.machine.code.Classes;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.host.HostData;
import lockmark.machine.host.PureCall;
import lockmark.machine.natives.Native;
import lockmark.machine.natives.Primitives;
import lockmark.machine.natives.Services;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the method that a call instruction runs, and what runs it in place of bytecode. */
final class Linker {
  private static final Native NO_OP = (frame, base) -> 0;

  private final Services services;
  private final Classes classes;
  private final Primitives primitives;
  private final HostData host;

  Linker(Services services, HostData host) {
    this.services = services;
    this.host = host;
    classes = services.current().classes;
    primitives = new Primitives(services);
  }

  Method target(Frame frame, Insn insn) {
    Method callee = insn.callee != null ? insn.callee : link(insn);
    if (callee.isStatic()) {
      return callee;
    }
    Klass receiver = services.heap().use(frame.slots[frame.sp - callee.argumentSlots]).type;
    if (insn.opcode == INVOKESPECIAL || callee.isPrivate()) {
      return callee;
    } else if (insn.lastReceiver != receiver || insn.lastTarget == null) {
      insn.lastTarget = dispatch(receiver, callee);
      insn.lastReceiver = receiver;
    }
    return insn.lastTarget;
  }

  private Method dispatch(Klass receiver, Method called) {
    Method target = receiver.overrider(called);
    if (HostData.holds(receiver) && !HostData.holds(target.owner) && target.owner.parent != null) {
      return bound(
          new MethodInsnNode(INVOKEVIRTUAL, target.owner.name, target.name, target.descriptor),
          host.bind(target));
    }
    return linked(target);
  }

  private Method link(Insn insn) {
    if (insn.node instanceof InvokeDynamicInsnNode dynamic) {
      insn.callee = linkDynamic(insn, dynamic);
    } else {
      var call = (MethodInsnNode) insn.node;
      Native access = primitives.bind(call);
      insn.callee =
          access != null
              ? bound(call, access)
              : linked(classes.named(call.owner).method(call.name + call.desc));
    }
    return insn.callee;
  }

  /** As on a real JVM, a lambda that captures nothing is the same object every time. */
  private Method linkDynamic(Insn insn, InvokeDynamicInsnNode call) {
    Method glue = linked(classes.link(insn.method.owner, call));
    glue.owner.writtenAt = insn.method.realm == Realm.STUDENT ? insn : null;
    if (glue.argumentSlots == 0 && !glue.owner.interfaces.isEmpty()) {
      long only =
          services
              .current()
              .permanent
              .add(new Obj(glue.owner, glue.owner.staticsOrigin, new long[0]));
      glue.binding = (Native) (frame, base) -> only;
    }
    return glue;
  }

  private Method bound(MethodInsnNode call, Native code) {
    Method method = classes.polymorphic(call);
    method.binding = code;
    method.isLinked = true;
    return method;
  }

  private Method linked(Method method) {
    if (!method.isLinked) {
      method.binding = bind(method);
      method.isLinked = true;
    }
    return method;
  }

  /** A {@link Native}, a {@link PureCall}, or null for a method that is interpreted. */
  private @Nullable Object bind(Method method) {
    if (method.realm == Realm.SUPPLIED
        && method.owner.name.equals("lockmark/driver/Allocations")
        && method.isStatic()) {
      return (Native) (frame, base) -> services.current().tally.cells;
    }
    return switch (method.facts.execution()) {
      case NO_OP -> NO_OP;
      case ON_HOST -> host.bind(method);
      case UNMODELLED -> unmodelled(method);
      case PURE, BYTECODE -> {
        Object pure =
            method.facts.execution() == RunsAs.PURE ? PureCall.of(services, method) : null;
        Native primitive = pure == null ? primitiveOf(method) : null;
        yield pure != null
            ? pure
            : primitive != null ? primitive : method.hasCode() ? null : unmodelled(method);
      }
    };
  }

  /** A patch that only hands its arguments to a primitive is that primitive, and needs no frame. */
  private @Nullable Native primitiveOf(Method method) {
    if (method.realm != Realm.MODEL || method.owner.isProgram || !method.hasCode()) {
      return primitives.bind(method);
    }
    Insn[] code = method.body().code;
    int loaded = 0;
    int at = 0;
    for (;
        code[at].node instanceof VarInsnNode load
            && load.getOpcode() <= ALOAD
            && load.var == loaded;
        at++) {
      loaded += load.getOpcode() == LLOAD || load.getOpcode() == DLOAD ? 2 : 1;
    }
    if (loaded != method.argumentSlots
        || code.length != at + 2
        || !(code[at].node instanceof MethodInsnNode call)
        || !call.owner.startsWith(Classes.PRIMITIVES)) {
      return null;
    }
    Method primitive = classes.named(call.owner).method(call.name + call.desc);
    return primitive.argumentSlots == loaded ? primitives.bind(primitive) : null;
  }

  private static Native unmodelled(Method method) {
    return (frame, base) -> {
      Frame entry = frame.entry();
      throw new Unmodelled(
          entry == null ? method.toString() : entry.method + ", which needs " + method);
    };
  }
}
