package lockmark.machine.run;

import static java.util.Objects.requireNonNull;

import lockmark.machine.code.Classes;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Unmodelled;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import org.jspecify.annotations.Nullable;

/** The native methods of {@link lockmark.machine.jdk.Types}, which documents them. */
final class Mirrors {
  /** Runs a class's initializer if need be, and then maybe one of its static methods. */
  interface Runner {
    long run(Klass type, @Nullable String signature);
  }

  private final Classes classes;
  private final Heap heap;
  private final Runner runner;

  Mirrors(Classes classes, Heap heap, Runner runner) {
    this.classes = classes;
    this.heap = heap;
    this.runner = runner;
  }

  long call(String name, Frame frame, int base) {
    long first = frame.slots[base];
    long second = frame.slots[Math.min(base + 1, frame.sp - 1)];
    Obj object = heap.use(first, frame);
    if (name.equals("of")) {
      return heap.mirror(object.type);
    } else if (name.equals("named")) {
      return heap.mirror(classes.named(heap.text(first).replace('.', '/')));
    } else if (name.equals("caller")) {
      return heap.mirror(requireNonNull(frame.caller).method.owner);
    } else if (name.equals("length")) {
      return object.slots.length;
    }
    Klass type = heap.mirrored(first);
    return switch (name) {
      case "name" -> heap.intern(type.binaryName());
      case "simpleName" -> heap.intern(type.simpleName());
      case "parent" -> type.parent == null ? 0 : heap.mirror(type.parent);
      case "component" -> type.component == null ? 0 : heap.mirror(type.component);
      case "isSubtype" -> type.isSubtypeOf(heap.mirrored(second)) ? 1 : 0;
      case "isPrimitive" -> type.isPrimitive() ? 1 : 0;
      case "newArray" -> heap.newArray(classes.arrayOf(type), (int) second, frame);
      case "initialize" -> runner.run(type, null);
      case "constants" -> runner.run(type, "values()[L" + type.name + ";");
      case "slot" -> field(type, second, frame).slot();
      case "letter" -> second == 0 ? type.name.charAt(1) : field(type, second, frame).type();
      default -> throw new Unmodelled("the primitive " + name);
    };
  }

  private Field field(Klass type, long name, Frame frame) {
    Field field = type.findField(heap.text(name));
    if (field == null) {
      throw heap.raise("java/lang/NoSuchFieldException", heap.text(name), frame);
    }
    return field;
  }
}
