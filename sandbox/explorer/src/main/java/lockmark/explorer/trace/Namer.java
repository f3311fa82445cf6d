package lockmark.explorer.trace;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lockmark.jdk.JdkTable;
import lockmark.machine.code.Field;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Realm;
import lockmark.machine.memory.Boxes;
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

  private record Home(long ref, int slot, Origin origin) {}

  /** An object's name. Its reference goes to another object once it has been freed. */
  private record Name(Origin origin, String text) {}

  private final State state;
  private String testClass = "";
  private final Map<Long, Home> homes = new HashMap<>();
  private final Map<Long, Name> numbered = new HashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();

  Namer(State state) {
    this.state = state;
  }

  /** Notes that the value was seen in that slot. */
  void saw(long ref, int slot, long value) {
    if (Ref.is(value)
        && !homes.containsKey(value)
        && state.get(value).value == null
        && Boxes.valueOf(state.get(value)) == null) {
      Field field = fieldAt(ref, slot);
      boolean fixed = field != null && field.isConstant() && isTopLevel(ref);
      Klass type = state.get(value).type;
      if (fixed
          || (type.realm != Realm.STUDENT
              && !type.name.equals("java/lang/Thread")
              && !type.name.equals("java/lang/Object"))) {
        homes.put(value, new Home(ref, slot, state.get(ref).origin));
      }
    }
  }

  /**
   * Notes that the instruction uses the object, which may be kept in nothing but a local variable.
   */
  void used(long ref, Insn site) {
    Obj object = state.find(ref);
    if (object != null && object.value instanceof Obj.Page page) {
      used(page.array(), site);
    } else if (object != null
        && (object.type.component != null || object.type.realm != Realm.STUDENT)
        && homeOf(ref) == null
        && nameOf(ref) == null) {
      Variables.usedAt(site)
          .filter(variable -> variable.matches("[^.\\[]+"))
          .ifPresent(
              variable -> {
                int count = isLambda(object.type) ? 1 : counts.merge(variable, 1, Integer::sum);
                numbered.put(
                    ref, new Name(object.origin, count == 1 ? variable : variable + "#" + count));
              });
    }
  }

  private @Nullable String nameOf(long ref) {
    Name name = numbered.get(ref);
    return name != null && name.origin() == state.get(ref).origin ? name.text() : null;
  }

  private static boolean isLambda(Klass type) {
    return type.component == null && type.name.contains("$$Lambda");
  }

  /** Whether it is a lambda with no name, which as an argument is better left out. */
  boolean isNamelessLambda(long ref) {
    return Ref.is(ref)
        && state.find(ref) != null
        && isLambda(state.get(ref).type)
        && homeOf(ref) == null;
  }

  /** Null if it has none, or if that has since been freed. */
  private @Nullable Home homeOf(long ref) {
    Home home = homes.get(ref);
    Obj holder = home == null ? null : state.find(home.ref());
    return home != null && holder != null && holder.origin == home.origin() ? home : null;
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
    Home home = homeOf(ref);
    return home == null ? null : fieldAt(home.ref(), home.slot());
  }

  private boolean isStatics(long ref) {
    Klass type = state.get(ref).type;
    return ref == state.staticsOf(type);
  }

  private boolean isSubmission(long ref) {
    return ref == submission()
        || (!isStatics(ref)
            && ("." + state.get(ref).type.binaryName().replace('$', '.'))
                .endsWith("." + testClass));
  }

  /** An instance of that class is {@code this}, as a submission's is. */
  void testIs(String className) {
    testClass = className.replace('$', '.');
  }

  /** The graded object, or 0 while it is being made. A driver keeps it in a field, if anywhere. */
  private long submission() {
    long bound =
        state.subject == 0 || state.get(state.subject).slots.length == 0
            ? 0
            : state.get(state.subject).slots[0];
    return !Ref.is(bound)
        ? 0
        : state.get(bound).type.realm != Realm.SUPPLIED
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
    return state.find(ref) != null && state.get(ref).type.realm == Realm.STUDENT && !isStatics(ref);
  }

  String location(long ref, int slot) {
    return location(ref, slot, 0);
  }

  private String location(long ref, int slot, int depth) {
    Field field = fieldAt(ref, slot);
    if (state.get(ref).value instanceof Obj.Page page) {
      return location(page.array(), page.firstIndex() + slot, depth);
    } else if (field == null) {
      return object(ref, depth + 1) + "[" + slot + "]";
    }
    if (field.name().startsWith("val$")) {
      return field
          .name()
          .substring("val$".length()); // a local variable that an inner class has captured
    }
    return isStatics(ref) || isSubmission(ref)
        ? field.name()
        : object(ref, depth + 1) + "." + field.name();
  }

  String object(long ref) {
    return object(ref, 0);
  }

  private String object(long ref, int depth) {
    if (state.find(ref) == null) {
      return ref == 0 ? "null" : "an object";
    }
    Obj object = state.get(ref);
    Home home = homeOf(ref);
    if (object.value instanceof Klass type) {
      return type.simpleName() + ".class";
    } else if (object.value instanceof String text) {
      return "\""
          + (text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text)
          + "\"";
    } else if (Boxes.valueOf(object) != null) {
      return String.valueOf(Boxes.valueOf(object));
    } else if (isSubmission(ref)) {
      return "this";
    } else if (object.type.name.equals("java/lang/Thread")
        && object.slots[object.type.field("life").slot()] != 0) {
      return "thread " + object.slots[object.type.field("machineNumber").slot()];
    } else if (object.type.isSubtypeOf("java/lang/Enum")
        && object.slots.length > 0
        && object.slots[0] != 0) {
      return String.valueOf(state.get(object.slots[0]).value);
    } else if (home != null && depth < LONGEST_PATH) {
      return location(home.ref(), home.slot(), depth);
    }
    return anonymous(ref);
  }

  /** The object by its class and number, wherever it is kept. */
  String anonymous(long ref) {
    Obj object = state.get(ref);
    String name = nameOf(ref);
    if (name == null) {
      String type = isLambda(object.type) ? "lambda" : publicName(object.type);
      name =
          object.type.isSubtypeOf("java/util/stream/BaseStream")
              ? "stream"
              : type + "#" + counts.merge(type, 1, Integer::sum) + label(object);
      numbered.put(ref, new Name(object.origin, name));
    }
    return name;
  }

  /** The JDK's hidden classes go by the name of the class that they extend. */
  private static String publicName(Klass type) {
    if (type.component != null) {
      return "array";
    }
    Klass shown = type;
    while (shown.realm == Realm.JDK
        && shown.parent != null
        && !JdkTable.listed().contains(shown.name)) {
      shown = shown.parent;
    }
    return (shown.parent == null ? type : shown).simpleName();
  }

  /** A node is easier to follow with its key beside it. */
  private String label(Obj object) {
    for (String name : object.type.realm == Realm.STUDENT ? LABELS : List.<String>of()) {
      Field field = object.type.findField(name);
      if (field != null && field.isConstant() && object.type.fields.contains(field)) {
        long value = object.slots[field.slot()];
        if (field.type() == 'I' || (Ref.is(value) && Boxes.valueOf(state.get(value)) != null)) {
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
