package lockmark.machine.natives;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.machine.memory.Boxes;
import lockmark.machine.memory.Memory;
import lockmark.machine.memory.MemoryOrder;
import lockmark.machine.state.Frame;
import lockmark.machine.step.Action;
import lockmark.machine.step.CurrentStep;
import org.jspecify.annotations.Nullable;

/**
 * One of the access-mode methods that {@code VarHandle} and the JDK's {@code Unsafe} share, as an
 * operation on a slot.
 */
final class AccessMode {
  private static final Pattern NAME =
      Pattern.compile(
          "(get|set|put|compareAndSet|weakCompareAndSet|compareAndExchange|getAndSet|getAndAdd|getAndBitwise(?:Or|And|Xor))"
              + "(?:Int|Long|Reference|Boolean|Byte|Short|Char|Float|Double)?(Volatile|Acquire|Release|Opaque|Plain)?");

  final String operation;
  final boolean reads;
  final boolean isPlain;

  /** Whether the result says if it succeeded, and is no value of the variable's. */
  final boolean givesSuccess;

  private final Services services;
  private final MemoryOrder readOrder;
  private final MemoryOrder writeOrder;

  private AccessMode(Services services, Matcher name) {
    this.services = services;
    operation = (name.group(1).equals("put") ? "set" : name.group(1)).intern();
    reads = operation.equals("get");
    boolean simple = reads || operation.equals("set");
    String mode = name.group(2) != null ? name.group(2) : simple ? "Plain" : "Volatile";
    isPlain = simple && mode.equals("Plain");
    givesSuccess = operation.endsWith("ompareAndSet");
    MemoryOrder weakest = isPlain ? MemoryOrder.PLAIN : MemoryOrder.OPAQUE;
    readOrder =
        mode.equals("Volatile")
            ? MemoryOrder.VOLATILE
            : mode.equals("Acquire") ? MemoryOrder.ORDERED : weakest;
    writeOrder =
        mode.equals("Volatile")
            ? MemoryOrder.VOLATILE
            : mode.equals("Release") ? MemoryOrder.ORDERED : weakest;
  }

  /** Null if no access mode has that name. */
  static @Nullable AccessMode named(Services services, String name) {
    Matcher matcher = NAME.matcher(name);
    return matcher.matches() ? new AccessMode(services, matcher) : null;
  }

  /** Gives the old value, or for a compare-and-set whether it succeeded. */
  long perform(Frame frame, long ref, int slot, char type, long first, long second) {
    Memory memory = services.memory();
    CurrentStep current = services.current();
    if (reads) {
      return memory.read(frame, ref, slot, readOrder);
    } else if (operation.equals("set")) {
      memory.write(frame, ref, slot, writeOrder, first);
      return 0;
    }
    boolean mayFail = mayFailSpuriously(frame);
    Action action =
        mayFail && current.state.spuriousLeft > 0
            ? Action.OTHER
            : operation.equals("getAndAdd") && frame.isCounting() ? Action.ADD : Action.WRITE;
    long old = memory.claim(frame, action, ref, slot, readOrder);
    if (current.stopped) {
      return 0;
    } else if (operation.startsWith("getAnd")) {
      memory.commit(frame, ref, slot, writeOrder, updated(type, old, first));
      return old;
    }
    boolean swaps =
        old == first
            && !(mayFail && services.heap().get(ref).isShared() && current.spuriously(frame));
    if (swaps) {
      memory.commit(frame, ref, slot, writeOrder, second);
    }
    return givesSuccess ? Primitives.bit(swaps) : old;
  }

  /** The JDK's own loops retry a weak CAS, so only the program needs to see one fail. */
  private boolean mayFailSpuriously(Frame frame) {
    return operation.equals("weakCompareAndSet")
        && (frame.method.owner.isProgram
            || (frame.method.name.startsWith("weak")
                && frame.caller != null
                && frame.caller.method.owner.isProgram));
  }

  private long updated(char type, long old, long operand) {
    if (operation.equals("getAndAdd") && (type == 'F' || type == 'D')) {
      double sum =
          ((Number) Boxes.box(type, old)).doubleValue()
              + ((Number) Boxes.box(type, operand)).doubleValue();
      return type == 'F' ? Float.floatToRawIntBits((float) sum) : Double.doubleToRawLongBits(sum);
    }
    return Boxes.narrow(
        type,
        switch (operation) {
          case "getAndAdd" -> old + operand;
          case "getAndBitwiseOr" -> old | operand;
          case "getAndBitwiseAnd" -> old & operand;
          case "getAndBitwiseXor" -> old ^ operand;
          default -> operand;
        });
  }
}
