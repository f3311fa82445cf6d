package lockmark.machine.memory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import lockmark.machine.code.Insn;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Origin;
import lockmark.machine.code.Realm;
import lockmark.machine.code.Zone;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Ref;
import lockmark.machine.state.Scope;
import lockmark.machine.state.Sizes;
import lockmark.machine.step.CurrentStep;
import lockmark.machine.step.Misconduct;
import lockmark.machine.step.Thrown;

/** Makes objects, and keeps track of which threads can reach them. */
public final class Heap {
  /** An array longer than this is kept in pages. */
  private static final int LONGEST_UNPAGED = 512;

  private static final int SMALL_PAGE_BITS = 8;

  /** Pages grow so that no array has many more than this. */
  private static final int MOST_PAGES_BITS = 12;

  private final CurrentStep current;

  public Heap(CurrentStep current) {
    this.current = current;
  }

  public Obj get(long ref) {
    return current.state.get(ref);
  }

  public Obj edit(long ref) {
    if (!current.building) {
      return current.state.edit(ref);
    }
    current.outdated |= current.permanent.isCopied(ref);
    return current.permanent.get(ref);
  }

  /** The object, which the program is about to use. */
  public Obj use(long ref) {
    if (ref == 0) {
      throw new Thrown(NullPointerException.class, null);
    }
    return current.state.get(ref);
  }

  public long add(Obj object) {
    object.birth = current.birth;
    current.tally.made++;
    return current.building ? current.permanent.add(object) : current.state.add(object);
  }

  public long newObject(Klass type, Frame frame) {
    return add(new Obj(type, frame.site().origin(type), new long[type.fields.size()]));
  }

  public long newArray(Klass type, int length, Frame frame) {
    if (length < 0) {
      throw new Thrown(NegativeArraySizeException.class, Integer.toString(length));
    } else if ((long) length * Sizes.ofElement(type) > Sizes.HEAP) {
      throw Misconduct.outOfMemory(frame);
    }
    current.tally.cells +=
        frame.method.realm == Realm.STUDENT
                || (frame.isIn(Zone.FOR_STUDENT) && !type.isPrimitiveArray())
            ? length
            : 0;
    Origin origin = frame.site().origin(type);
    if (length <= LONGEST_UNPAGED) {
      return add(new Obj(type, origin, new long[length]));
    }
    int bits =
        Math.max(
            SMALL_PAGE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(length) - MOST_PAGES_BITS);
    var array = new Obj(type, origin, new long[((length - 1) >> bits) + 1]);
    array.length = length;
    array.pageBits = (byte) bits;
    return add(array);
  }

  /** An array with these elements. */
  public long newArray(Klass type, long[] values, Frame frame) {
    long ref = newArray(type, values.length, frame);
    Obj array = get(ref);
    int size = array.pageBits == 0 ? values.length : 1 << array.pageBits;
    for (int from = 0; from < values.length; from += size) {
      System.arraycopy(
          values,
          from,
          get(pageOf(ref, array, from)).slots,
          0,
          Math.min(size, values.length - from));
    }
    return ref;
  }

  /**
   * The object that holds the array's element: the array itself, or a page, which is made if need
   * be.
   */
  public long pageOf(long ref, Obj array, int index) {
    if (array.pageBits == 0) {
      return ref;
    }
    int number = index >> array.pageBits;
    long known = get(ref).slots[number];
    if (known != 0) {
      return known;
    }
    var page = new Obj(array.type, array.origin, new long[1 << array.pageBits]);
    page.value = new Obj.Page(ref, number << array.pageBits);
    page.scope = array.scope;
    long made = add(page);
    edit(ref).slots[number] = made;
    return made;
  }

  /** The element's slot in its page. */
  public static int slotOf(Obj array, int index) {
    return array.pageBits == 0 ? index : index & ((1 << array.pageBits) - 1);
  }

  /** The array's elements, read behind the program's back. */
  public long[] elements(long ref) {
    Obj array = get(ref);
    if (array.pageBits == 0) {
      return array.slots.clone();
    }
    long[] values = new long[array.length];
    for (int number = 0; number < array.slots.length; number++) {
      int from = number << array.pageBits;
      if (array.slots[number] != 0) {
        System.arraycopy(
            get(array.slots[number]).slots,
            0,
            values,
            from,
            Math.min(1 << array.pageBits, values.length - from));
      }
    }
    return values;
  }

  public static void checkIndex(Obj array, int index) {
    if (index < 0 || index >= array.length) {
      throw new Thrown(
          ArrayIndexOutOfBoundsException.class,
          "Index " + index + " out of bounds for length " + array.length);
    }
  }

  /** Throws if an array of that type cannot hold the reference. */
  public void checkStore(Klass array, long value) {
    Klass component = requireNonNull(array.component);
    if (value != 0 && component.parent != null && !get(value).type.isSubtypeOf(component)) {
      throw new Thrown(ArrayStoreException.class, get(value).type.binaryName());
    }
  }

  /**
   * The value has been stored in an object of that scope, so all that it leads to is as easy to
   * reach.
   */
  public void spread(Scope scope, long value) {
    if (scope == Scope.LOCAL || !isLocal(value)) {
      return;
    }
    Deque<Obj> open = new ArrayDeque<>();
    open.push(widen(value, scope));
    while (!open.isEmpty()) {
      Obj object = open.pop();
      for (int i = object.hasReferences() ? object.slots.length - 1 : -1; i >= 0; i--) {
        if (isLocal(object.slots[i])) {
          open.push(widen(object.slots[i], object.scope));
        }
      }
    }
  }

  private boolean isLocal(long value) {
    Obj object = Ref.is(value) && !Ref.isPermanent(value) ? current.state.find(value) : null;
    return object != null && object.scope == Scope.LOCAL;
  }

  private Obj widen(long ref, Scope scope) {
    Obj object = edit(ref);
    current.tally.allocations += object.type.realm == Realm.STUDENT ? 1 : 0;
    object.scope = scope == Scope.GLOBAL && !isProgramsOwn(object) ? Scope.GLOBAL : Scope.SHARED;
    return object;
  }

  /** What the program made itself stays under watch, even if it hands that to the JDK to keep. */
  private static boolean isProgramsOwn(Obj object) {
    Insn site = object.origin.site;
    return object.type.isProgram
        || (site != null && site.method.owner.isProgram && site.type == object.type)
        || object.type.isSubtypeOf("java/lang/Thread")
        || object.type.isSubtypeOf("java/util/concurrent/Executor");
  }

  /**
   * Puts a permanent object's contents under watch, as far as they are those of concurrent classes.
   */
  public void shareContents(long ref) {
    Obj holder = current.permanent.get(ref);
    for (long value : holder.hasReferences() ? holder.slots : new long[0]) {
      Obj object = Ref.is(value) ? current.permanent.get(value) : null;
      if (object != null
          && !object.isShared()
          && object.value == null
          && (object.type.component != null || object.type.name.startsWith("java/util/"))) {
        object.scope = Scope.SHARED;
        shareContents(value);
      }
    }
  }

  public long mirror(Klass type) {
    if (type.mirror == 0) {
      Klass mirrors = current.classes.named("java/lang/Class");
      var mirror = new Obj(mirrors, mirrors.staticsOrigin, new long[mirrors.fields.size()]);
      mirror.value = type;
      mirror.identityHash = (type.name.hashCode() & Integer.MAX_VALUE) | 1;
      type.mirror = current.permanent.add(mirror);
      if (type.component != null) {
        mirror.slots[mirrors.field("componentType").slot()] = mirror(type.component);
      }
    }
    return type.mirror;
  }

  public Klass mirrored(long ref) {
    return (Klass) requireNonNull(use(ref).value);
  }

  /** A field of the object, read behind the program's back. */
  public long peek(long ref, String field) {
    Obj object = use(ref);
    return object.slots[object.type.field(field).slot()];
  }
}
