package lockmark.machine.state;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import lockmark.machine.code.Klass;
import lockmark.machine.code.Method;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a program has at one moment.
 *
 * <p>A copy shares all objects, frames and threads with its original. Each of those carries the
 * number of the state that may change it; {@link #fork} gives both states new numbers, so whichever
 * writes first makes its own copy. That makes a fork as cheap as a few small arrays.
 */
public final class State {
  /** Only threads with numbers below this can have weak stores delayed. */
  public static final int BUFFERED_THREADS = 16;

  /** In slots of eight bytes. */
  private static final long MOST_WEIGHT = 12_000_000;

  private static final int OBJECT_WEIGHT = 14;
  private static final int PAGE_BITS = 4;
  private static final int PAGE = 1 << PAGE_BITS;

  private static final class Page {
    final Obj[] objects;
    final long owner;

    Page(Obj[] objects, long owner) {
      this.objects = objects;
      this.owner = owner;
    }
  }

  /** The adapter, through which every call goes. */
  public long subject;

  /** How many more spurious wake-ups and weak-CAS failures may happen. */
  public int spuriousLeft;

  /** Nanoseconds since the start. Left out of fingerprints, as is the count of identity hashes. */
  public long now;

  public int hashes;

  /** The statics of each initialized class of the program, by the class's number; else 0. */
  long[] statics = {};

  /** This state's own versions of the permanent objects that it has changed. */
  Map<Long, Obj> overlay = Map.of();

  private final Permanent permanent;
  private Strand[] strands = {};
  private Page[] pages = {};
  private int size = 1;
  private long weight;
  private long owner;

  public State(Permanent permanent) {
    this.permanent = permanent;
    owner = permanent.newOwner();
  }

  public State fork() {
    var copy = new State(permanent);
    owner = permanent.newOwner();
    copy.subject = subject;
    copy.spuriousLeft = spuriousLeft;
    copy.now = now;
    copy.hashes = hashes;
    copy.statics = statics;
    copy.overlay = overlay;
    copy.strands = strands.clone();
    copy.pages = Arrays.copyOf(pages, (size + PAGE - 1) >> PAGE_BITS);
    copy.size = size;
    copy.weight = weight;
    return copy;
  }

  /** How many objects have been made, garbage included. */
  public int size() {
    return size;
  }

  /** Whether so much has been made, garbage included, that a long run on this state should stop. */
  public boolean isLarge() {
    return weight > MOST_WEIGHT / 2;
  }

  /** Whether the program has made more than any solution needs in a small scenario. */
  public boolean isTooLarge() {
    return weight > MOST_WEIGHT;
  }

  public Obj get(long ref) {
    int id = (int) ref;
    if (id > 0) {
      return pages[id >> PAGE_BITS].objects[id & (PAGE - 1)];
    }
    Obj changed = overlay.isEmpty() ? null : overlay.get(ref);
    return changed != null ? changed : permanent.get(ref);
  }

  public Obj edit(long ref) {
    Obj object = get(ref);
    if (object.owner == owner) {
      return object;
    }
    Obj copy = object.copy();
    copy.owner = owner;
    if (Ref.isPermanent(ref)) {
      overlay = new TreeMap<>(overlay);
      overlay.put(ref, copy);
    } else {
      put((int) ref, copy);
    }
    return copy;
  }

  public long add(Obj object) {
    object.owner = owner;
    weight +=
        OBJECT_WEIGHT
            + object.slots.length
            + (object.value instanceof String text ? text.length() / Long.BYTES : 0);
    put(size, object);
    return Ref.to(size++);
  }

  private void put(int id, Obj object) {
    int index = id >> PAGE_BITS;
    if (index == pages.length) {
      pages = Arrays.copyOf(pages, index + 1 + index / 2);
    }
    Page page = pages[index];
    if (page == null || page.owner != owner) {
      page = new Page(page == null ? new Obj[PAGE] : page.objects.clone(), owner);
      pages[index] = page;
    }
    page.objects[id & (PAGE - 1)] = object;
  }

  public long staticsOf(Klass type) {
    return type.number < statics.length ? statics[type.number] : 0;
  }

  public void setStatics(Klass type, long ref) {
    statics = Arrays.copyOf(statics, Math.max(statics.length, type.number + 1));
    statics[type.number] = ref;
  }

  public int threads() {
    return strands.length;
  }

  public Strand strand(int thread) {
    return strands[thread];
  }

  public Strand editStrand(int thread) {
    if (strands[thread].owner != owner) {
      strands[thread] = strands[thread].copy();
      strands[thread].owner = owner;
    }
    return strands[thread];
  }

  /** Adds a thread, and gives its number. */
  public int addStrand() {
    strands = Arrays.copyOf(strands, strands.length + 1);
    strands[strands.length - 1] = new Strand();
    return strands.length - 1;
  }

  public Frame newFrame(Method method, @Nullable Frame caller) {
    var frame = new Frame(method, caller);
    frame.owner = owner;
    return frame;
  }

  /** The frame, or a copy of it that this state may change. */
  public Frame editFrame(Frame frame) {
    if (frame.owner == owner) {
      return frame;
    }
    var copy = new Frame(frame);
    copy.owner = owner;
    return copy;
  }
}
