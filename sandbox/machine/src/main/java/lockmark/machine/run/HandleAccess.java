package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.state.Frame;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One access-mode method of {@code VarHandle} or of the JDK's {@code Unsafe}, at one call site. The
 * atomic classes are interpreted from the JDK's own code, and all end up here.
 */
final class HandleAccess implements Native {
  private static final Pattern NAME =
      Pattern.compile(
          "(get|set|put|compareAndSet|weakCompareAndSet|compareAndExchange|getAndSet|getAndAdd|getAndBitwise(?:Or|And|Xor))"
              + "(?:Int|Long|Reference|Boolean|Byte|Short|Char)?(Volatile|Acquire|Release|Opaque|Plain)?");

  private final Turn turn;
  private final Heap heap;
  private final Memory memory;
  private final String action;
  private final Order readOrder;
  private final Order writeOrder;
  private final boolean unsafe;
  private final Type[] parameters;
  private final char result;

  private HandleAccess(Turn turn, Heap heap, Memory memory, Matcher name, MethodInsnNode call) {
    this.turn = turn;
    this.heap = heap;
    this.memory = memory;
    action = name.group(1).equals("put") ? "set" : name.group(1);
    boolean simple = action.equals("get") || action.equals("set");
    String mode = name.group(2) != null ? name.group(2) : simple ? "Plain" : "Volatile";
    Order weakest = simple && mode.equals("Plain") ? Order.PLAIN : Order.OPAQUE;
    readOrder =
        mode.equals("Volatile") ? Order.VOLATILE : mode.equals("Acquire") ? Order.ORDERED : weakest;
    writeOrder =
        mode.equals("Volatile") ? Order.VOLATILE : mode.equals("Release") ? Order.ORDERED : weakest;
    unsafe = call.owner.endsWith("/Unsafe");
    parameters = Type.getArgumentTypes(call.desc);
    result = Type.getReturnType(call.desc).getDescriptor().charAt(0);
  }

  /** Null if the call is no such access. */
  static @Nullable HandleAccess of(Turn turn, Heap heap, Memory memory, MethodInsnNode call) {
    if (!call.owner.equals("java/lang/invoke/VarHandle")
        && !(call.owner.equals("jdk/internal/misc/Unsafe")
            && call.desc.startsWith("(Ljava/lang/Object;J"))) {
      return null;
    }
    Matcher name = NAME.matcher(call.name);
    return name.matches() ? new HandleAccess(turn, heap, memory, name, call) : null;
  }

  @Override
  public long call(Frame frame, int base) {
    long[] stack = frame.slots;
    long ref = stack[base + 1];
    int slot;
    int coordinates = 2;
    char type;
    if (unsafe) {
      slot = (int) stack[base + 2];
      type = parameters.length > 2 ? parameters[2].getDescriptor().charAt(0) : result;
    } else {
      long[] handle = heap.use(stack[base], frame).slots; // as VarHandleModel declares its fields
      slot = (int) handle[0];
      type = (char) handle[1];
      if (handle[2] != 0) {
        Klass owner = heap.mirrored(handle[2]);
        ref = owner.permanentStatics != 0 ? owner.permanentStatics : turn.state.staticsOf(owner);
        coordinates = 0;
      } else if (slot >= 0) {
        coordinates = 1;
      } else {
        slot = (int) stack[base + 2];
      }
    }
    ArrayOperations.checkIndex(heap, heap.use(ref, frame), slot, frame);
    long[] operands = new long[2];
    for (int i = 0, at = base + 1; i < parameters.length; at += parameters[i++].getSize()) {
      if (i >= coordinates) {
        operands[i - coordinates] =
            convert(stack[at], parameters[i].getDescriptor().charAt(0), type, frame);
      }
    }
    long value = perform(frame, ref, slot, type, operands[0], operands[1]);
    boolean succeeds = action.endsWith("ompareAndSet");
    return turn.stopped || result == 'V' || succeeds ? value : convert(value, type, result, frame);
  }

  private long convert(long value, char from, char to, Frame frame) {
    boolean fromReference = from == 'L' || from == '[';
    if (fromReference == (to == 'L' || to == '[')) {
      return value;
    }
    return fromReference
        ? Heap.bits(requireNonNull(heap.use(value, frame).value))
        : heap.wrap(Heap.box(from, value));
  }

  private long perform(Frame frame, long ref, int slot, char type, long first, long second) {
    if (action.equals("get")) {
      return memory.read(frame, ref, slot, readOrder);
    } else if (action.equals("set")) {
      memory.write(frame, ref, slot, writeOrder, first);
      return 0;
    }
    long old = memory.claim(frame, ref, slot, readOrder);
    if (turn.stopped) {
      return 0;
    } else if (action.startsWith("getAnd")) {
      memory.commit(frame, ref, slot, writeOrder, updated(type, old, first));
      return old;
    }
    boolean swaps = old == first && !(mayFailSpuriously(frame) && turn.spuriously());
    if (swaps && !turn.stopped) {
      memory.commit(frame, ref, slot, writeOrder, second);
    }
    return action.equals("compareAndExchange") ? old : swaps ? 1 : 0;
  }

  /** The JDK's own loops retry a weak CAS, so only the submission needs to see one fail. */
  private boolean mayFailSpuriously(Frame frame) {
    return action.startsWith("weak")
        && (frame.method.realm == Realm.STUDENT || frame.method.name.startsWith("weak"));
  }

  private long updated(char type, long old, long operand) {
    long value =
        switch (action) {
          case "getAndAdd" -> old + operand;
          case "getAndBitwiseOr" -> old | operand;
          case "getAndBitwiseAnd" -> old & operand;
          case "getAndBitwiseXor" -> old ^ operand;
          default -> operand;
        };
    return switch (type) {
      case 'I' -> (int) value;
      case 'S' -> (short) value;
      case 'B' -> (byte) value;
      default -> value;
    };
  }
}
