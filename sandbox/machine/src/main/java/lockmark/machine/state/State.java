package lockmark.machine.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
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

  /** In slots of eight bytes. The sandbox's heap has room for a little over twice as much. */
  private static final long MOST_WEIGHT = 12_000_000;

  /** How much may be made before the first collection of garbage, and at least between two. */
  private static final long NURSERY = 1_000_000;

  /** What an object takes in the real heap, beside its slots. */
  private static final int OBJECT_WEIGHT = 14;

  private static final int PAGE_BITS = 4;
  private static final int PAGE = 1 << PAGE_BITS;

  private static final class Page {
    final @Nullable Obj[] objects;
    final long owner;

    Page(@Nullable Obj[] objects, long owner) {
      this.objects = objects;
      this.owner = owner;
    }
  }

  /** The adapter, through which every call goes. */
  public long subject;

  /** The plain data that the harness touches on the threads' behalf, or 0. */
  public long data;

  /** How many more spurious wake-ups and weak-CAS failures may happen. */
  public int spuriousLeft;

  /** Nanoseconds since the start. This and the next three are left out of fingerprints. */
  public long now;

  /** By how much the clock may yet be moved on while some thread could run. */
  public long slack;

  /** How many identity hashes, thread ids and thread names have been given out. */
  public int hashes;

  public int threadIds;
  public int threadNames;

  /** The statics of each class of the program that is in use, by the class's number; else 0. */
  long[] statics = {};

  /** This state's own versions of the permanent objects that it has changed, by rising id. */
  int[] changedIds = {};

  Obj[] changed = {};

  final Permanent permanent;
  private ThreadState[] threads = {};
  private Page[] pages = {};
  private int size = 1;

  /** No id below this is free. */
  private int firstFree = 1;

  private long weight;
  private long made;
  private long collectAt = NURSERY;
  private long owner;

  public State(Permanent permanent) {
    this.permanent = permanent;
    owner = permanent.newOwner();
  }

  public State fork() {
    var copy = new State(permanent);
    owner = permanent.newOwner();
    copy.subject = subject;
    copy.data = data;
    copy.spuriousLeft = spuriousLeft;
    copy.now = now;
    copy.slack = slack;
    copy.hashes = hashes;
    copy.threadIds = threadIds;
    copy.threadNames = threadNames;
    copy.statics = statics;
    copy.changedIds = changedIds;
    copy.changed = changed;
    copy.threads = threads.clone();
    copy.pages = Arrays.copyOf(pages, (size + PAGE - 1) >> PAGE_BITS);
    copy.size = size;
    copy.firstFree = firstFree;
    copy.weight = weight;
    copy.made = made;
    copy.collectAt = collectAt;
    return copy;
  }

  /** All objects have ids below this. */
  public int size() {
    return size;
  }

  /** How much of the real heap the objects took that were made or copied on the way to it. */
  public long bytesMade() {
    return made * Long.BYTES;
  }

  /** Whether it holds so much that a long run on this state should stop. */
  public boolean isLarge() {
    return weight > MOST_WEIGHT / 2;
  }

  /** Whether the program holds more than any solution needs in a small scenario. */
  public boolean isTooLarge() {
    return weight > MOST_WEIGHT;
  }

  /** Whether so much has been made since the last collection that the real heap is in danger. */
  public boolean isFull() {
    return weight > 3 * MOST_WEIGHT / 2;
  }

  /** Whether it holds some megabytes. */
  public boolean isHeavy() {
    return weight > NURSERY / 2;
  }

  public boolean needsCollecting() {
    return weight > collectAt;
  }

  /** Frees the objects that neither the state nor these frames of the running thread lead to. */
  public void collect(Frame running) {
    BitSet live = new Marker(this).mark(running);
    weight = 0;
    for (int id = size - 1; id > 0; id--) {
      Obj object = find(Ref.to(id));
      if (object != null && live.get(id)) {
        weight += weightOf(object);
      } else if (object != null) {
        put(id, null);
        firstFree = Math.min(firstFree, id);
      }
    }
    collectAt = Math.min(weight + Math.max(NURSERY, weight), Math.max(MOST_WEIGHT, weight));
  }

  @SuppressWarnings("NullAway") // a reference that the program holds is never to a freed object
  public Obj get(long ref) {
    int id = (int) ref;
    if (id > 0) {
      return pages[id >> PAGE_BITS].objects[id & (PAGE - 1)];
    }
    Obj original = permanent.get(ref);
    int at = original.copied ? Arrays.binarySearch(changedIds, id) : -1;
    return at < 0 ? original : changed[at];
  }

  /** Null if the object has been freed, or is yet to be made. */
  public @Nullable Obj find(long ref) {
    return (int) ref >= size || (int) ref == 0 ? null : get(ref);
  }

  public Obj edit(long ref) {
    Obj object = get(ref);
    if (object.owner == owner) {
      object.contents = 0;
      return object;
    }
    Obj copy = object.copy();
    made += OBJECT_WEIGHT + copy.slots.length;
    copy.owner = owner;
    if (Ref.isPermanent(ref)) {
      change(ref, copy);
    } else {
      put((int) ref, copy);
    }
    return copy;
  }

  private void change(long ref, Obj copy) {
    permanent.get(ref).copied = true;
    int at = Arrays.binarySearch(changedIds, (int) ref);
    changed = Arrays.copyOf(changed, changed.length + (at < 0 ? 1 : 0));
    if (at < 0) {
      at = -at - 1;
      changedIds = Arrays.copyOf(changedIds, changed.length);
      System.arraycopy(changed, at, changed, at + 1, changed.length - at - 1);
      System.arraycopy(changedIds, at, changedIds, at + 1, changed.length - at - 1);
      changedIds[at] = (int) ref;
    }
    changed[at] = copy;
  }

  public long add(Obj object) {
    object.owner = owner;
    weight += weightOf(object);
    made += OBJECT_WEIGHT + object.slots.length;
    while (firstFree < size && get(Ref.to(firstFree)) != null) {
      firstFree++;
    }
    size = Math.max(size, firstFree + 1);
    put(firstFree, object);
    return Ref.to(firstFree++);
  }

  /** A long array that has no pages yet counts as much as it would fill of a real JVM's heap. */
  private static long weightOf(Obj object) {
    long unpaged =
        object.pageBits == 0
            ? 0
            : (long) object.length * Sizes.ofElement(object.type) * MOST_WEIGHT / Sizes.HEAP;
    return OBJECT_WEIGHT
        + object.slots.length
        + unpaged
        + (object.value instanceof String text ? text.length() / Long.BYTES : 0);
  }

  private void put(int id, @Nullable Obj object) {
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

  /**
   * The object whose slots are the class's static fields; 0 if its initialization has not begun.
   */
  public long staticsOf(Klass type) {
    return type.permanentStatics != 0
        ? type.permanentStatics
        : type.number < statics.length ? statics[type.number] : 0;
  }

  public void setStatics(Klass type, long ref) {
    statics = Arrays.copyOf(statics, Math.max(statics.length, type.number + 1));
    statics[type.number] = ref;
  }

  public int threads() {
    return threads.length;
  }

  public ThreadState thread(int number) {
    return threads[number];
  }

  public ThreadState editThread(int number) {
    if (threads[number].owner != owner) {
      threads[number] = threads[number].copy();
      threads[number].owner = owner;
    }
    return threads[number];
  }

  /**
   * The threads whose timers do not run out by themselves, the one that is due first at the front.
   */
  public List<Integer> sleepers() {
    List<Integer> sleepers = List.of();
    for (int number = 0; number < threads.length; number++) {
      if (threads[number].timer == ThreadState.Timer.BOUNDED
          || threads[number].timer == ThreadState.Timer.PATIENT) {
        sleepers = sleepers.isEmpty() ? new ArrayList<>() : sleepers;
        sleepers.add(number);
      }
    }
    if (sleepers.size() > 1) {
      sleepers.sort(Comparator.comparingLong(number -> threads[number].deadline - now));
    }
    return sleepers;
  }

  /** Adds a thread, and gives its number. */
  public int addThread() {
    threads = Arrays.copyOf(threads, threads.length + 1);
    threads[threads.length - 1] = new ThreadState();
    return threads.length - 1;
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
