package lockmark.explorer.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockmark.machine.code.Field;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Realm;
import lockmark.machine.run.Location;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.State;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Names objects as the student would. An array or a JDK object is named for where the student's
 * code first put or found it; the student's own objects are numbered in order of appearance.
 */
final class Namer {
  private static final List<String> LABELS =
      List.of("key", "value", "item", "val", "data", "element");
  private static final int LONGEST_PATH = 4;
  private static final int LONGEST_TEXT = 20;

  private final State state;
  private final Map<Long, Location> homes = new HashMap<>();
  private final Map<Long, String> numbered = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Namer(State state) {
    this.state = state;
  }

  /** Notes that the value was seen in that slot. */
  void saw(long ref, int slot, long value) {
    if (Ref.is(value) && !homes.containsKey(value) && state.get(value).value == null) {
      Field field = fieldAt(ref, slot);
      boolean fixed = field != null && field.isConstant() && isTopLevel(ref);
      Klass type = state.get(value).type;
      if (fixed
          || (type.realm != Realm.STUDENT
              && !type.name.equals("java/lang/Thread")
              && !type.name.equals("java/lang/Object"))) {
        homes.put(value, new Location(ref, slot));
      }
    }
  }

  /** Null for a cell of an array. */
  @Nullable Field fieldAt(long ref, int slot) {
    Obj object = state.get(ref);
    return object.type.component != null
        ? null
        : (isStatics(ref) ? object.type.statics : object.type.fields).get(slot);
  }

  /** The field through which the student reaches the array or JDK object, if there is one. */
  @Nullable Field holderOf(long ref) {
    Location home = homes.get(ref);
    return home == null ? null : fieldAt(home.ref(), home.slot());
  }

  private boolean isStatics(long ref) {
    Klass type = state.get(ref).type;
    return ref == type.permanentStatics || ref == state.staticsOf(type);
  }

  private boolean isSubmission(long ref) {
    return ref == submission();
  }

  /** The graded object, or 0 while it is being made. A driver keeps it in a field, if anywhere. */
  private long submission() {
    long bound = state.get(state.subject).slots[0];
    return bound == 0 || !state.get(bound).type.isSupplied
        ? bound
        : Arrays.stream(state.get(bound).slots)
            .filter(value -> Ref.is(value) && isInstanceOfStudents(value))
            .findFirst()
            .orElse(bound);
  }

  private boolean isTopLevel(long ref) {
    // While its constructor runs, the submission is simply the first object of the student's.
    long bound = submission();
    return isStatics(ref)
        || ref == bound
        || (bound == 0
            && IntStream.range(1, (int) ref).noneMatch(id -> isInstanceOfStudents(Ref.to(id))));
  }

  private boolean isInstanceOfStudents(long ref) {
    return state.get(ref).type.realm == Realm.STUDENT && !isStatics(ref);
  }

  String location(long ref, int slot) {
    return location(ref, slot, 0);
  }

  private String location(long ref, int slot, int depth) {
    Field field = fieldAt(ref, slot);
    if (field == null) {
      return object(ref, depth + 1) + "[" + slot + "]";
    }
    return isStatics(ref) || isSubmission(ref)
        ? field.name()
        : object(ref, depth + 1) + "." + field.name();
  }

  String object(long ref) {
    return object(ref, 0);
  }

  private String object(long ref, int depth) {
    if (ref == 0) {
      return "null";
    }
    Obj object = state.get(ref);
    Location home = homes.get(ref);
    if (object.value instanceof Klass type) {
      return type.simpleName() + ".class";
    } else if (object.value instanceof String text) {
      return "\""
          + (text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text)
          + "\"";
    } else if (object.value != null) {
      return object.value.toString();
    } else if (isSubmission(ref)) {
      return "this";
    } else if (object.type.name.equals("java/lang/Thread")) {
      return "thread " + object.slots[0];
    } else if (object.type.isSubtypeOf("java/lang/Enum")) {
      return String.valueOf(state.get(object.slots[0]).value);
    } else if (home != null && depth < LONGEST_PATH) {
      return location(home.ref(), home.slot(), depth);
    }
    return anonymous(ref);
  }

  /** The object by its class and number, wherever it is kept. */
  String anonymous(long ref) {
    Obj object = state.get(ref);
    String type = object.type.name.contains("Lambda") ? "lambda" : object.type.simpleName();
    return numbered.computeIfAbsent(
        ref, r -> type + "#" + counts.merge(type, 1, Integer::sum) + label(object));
  }

  /** A node is easier to follow with its key beside it. */
  private String label(Obj object) {
    for (String name : object.type.realm == Realm.STUDENT ? LABELS : List.<String>of()) {
      Field field = object.type.findField(name);
      if (field != null && field.isConstant() && object.type.fields.contains(field)) {
        long value = object.slots[field.slot()];
        if (field.type() == 'I' || (Ref.is(value) && state.get(value).value != null)) {
          return "(" + value(value, field.type()) + ")";
        }
      }
    }
    return "";
  }

  String value(long value, Type type) {
    return value(value, type.getDescriptor().charAt(0));
  }

  /** The value that a slot holds, or held. */
  String valueAt(long ref, int slot, long value) {
    Field field = fieldAt(ref, slot);
    return value(value, field != null ? field.type() : state.get(ref).type.name.charAt(1));
  }

  private String value(long value, char type) {
    return switch (type) {
      case 'Z' -> Boolean.toString(value != 0);
      case 'L', '[' -> object(value);
      case 'D' -> Double.toString(Double.longBitsToDouble(value));
      case 'F' -> Float.toString(Float.intBitsToFloat((int) value));
      default ->
          value == Integer.MAX_VALUE
              ? "MAX_VALUE"
              : value == Integer.MIN_VALUE ? "MIN_VALUE" : Long.toString(value);
    };
  }
}
