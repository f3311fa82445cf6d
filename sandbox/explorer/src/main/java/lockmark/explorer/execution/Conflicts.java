package lockmark.explorer.execution;

import java.util.Arrays;
import lockmark.machine.state.Obj;
import lockmark.machine.state.Part;
import lockmark.machine.state.State;
import lockmark.machine.step.Action;
import lockmark.machine.step.ActionLog;
import lockmark.machine.step.Step;

/**
 * Which threads have done what to each location, in all the executions of one search so far. An
 * action that conflicts with none of another thread's is <em>hidden</em>: it needs no scheduling
 * point.
 *
 * <p>That is a guess until the search is over, so it is checked. When a new action conflicts with
 * one that was hidden, the table is {@linkplain #isOutdated outdated}, and the search starts over
 * with what it knows now. A search that ends without that has missed nothing: take the shortest
 * execution in which a hidden action meets a conflict. Before that point all hidden actions commute
 * with the other threads', so the search has an equivalent execution, and would have logged both.
 *
 * <p>An object that was there at the start is a location of its own. Later ones have different ids
 * in different schedules, so all that one line makes count as one.
 */
public final class Conflicts implements ActionLog {
  private static final int NOBODY = -1;
  private static final int SEVERAL = -2;

  /** How an action stands to the other threads' actions. */
  enum Standing {
    /** It commutes with all of them. */
    HIDDEN,
    /**
     * It only lets others go on, so it can be done as soon as the thread's previous action
     * (Lipton's left mover).
     */
    EARLY,
    VISIBLE
  }

  /** What is asked about a location. An atomic call that reads may go on to write. */
  private enum Use {
    READ,
    ATOMIC_READ,
    WRITE,
    ADD,
    ACQUIRE,
    RELEASE
  }

  private static final Use[] USES = Use.values();

  /** For each kind of action, the one thread that has done it here, or one of the constants. */
  private static final class Location {
    int reader = NOBODY;
    int writer = NOBODY;
    int adder = NOBODY;
    int locker = NOBODY;

    /** The threads for which each use was taken to be hidden, and a release to be early. */
    final int[] hiddenFor = {NOBODY, NOBODY, NOBODY, NOBODY, NOBODY, NOBODY};

    int earlyFor = NOBODY;

    boolean hides(Use use, int thread) {
      boolean changed = other(writer, thread) || other(locker, thread);
      return switch (use) {
        case READ -> !changed && !other(adder, thread);
        case ATOMIC_READ ->
            hides(Use.READ, thread)
                && ((writer == NOBODY && adder == NOBODY) || !other(reader, thread));
        case ADD -> !changed && !other(reader, thread);
        case WRITE, ACQUIRE, RELEASE -> !changed && !other(reader, thread) && !other(adder, thread);
      };
    }

    /**
     * Nobody can tell a lock that is held from one about to be taken, unless they look without
     * waiting.
     */
    boolean isOnlyAwaited(int thread) {
      return !other(writer, thread) && !other(reader, thread);
    }

    @SuppressWarnings("EnumOrdinal")
    boolean bearsOutGuesses() {
      for (Use use : USES) {
        if (hiddenFor[use.ordinal()] != NOBODY && !hides(use, hiddenFor[use.ordinal()])) {
          return false;
        }
      }
      return earlyFor == NOBODY || isOnlyAwaited(earlyFor);
    }

    private static boolean other(int who, int thread) {
      return who != NOBODY && (who != thread || thread == SEVERAL);
    }
  }

  private final LongMap<Location> locations = new LongMap<>();
  private final int oldObjects;
  private boolean outdated;

  public Conflicts(State start) {
    oldObjects = start.size();
  }

  public boolean isOutdated() {
    return outdated;
  }

  /** The search starts over, so nothing rests on the earlier guesses any more. */
  public void forgetGuesses() {
    outdated = false;
    locations.forEach(
        location -> {
          Arrays.fill(location.hiddenFor, NOBODY);
          location.earlyFor = NOBODY;
        });
  }

  @Override
  public void record(State state, int thread, Action action, long ref, int slot) {
    Location at = locate(state, ref, slot);

    int known =
        switch (action) {
          case READ -> at.reader;
          case WRITE, OTHER -> at.writer;
          case ADD -> at.adder;
          case ACQUIRE, RELEASE, SYNCHRONIZE -> at.locker;
        };
    if (known == thread || known == SEVERAL) {
      return;
    }
    switch (action) {
      case READ -> at.reader = with(known, thread);
      case WRITE, OTHER -> at.writer = with(known, thread);
      case ADD -> at.adder = with(known, thread);
      case ACQUIRE, RELEASE, SYNCHRONIZE -> at.locker = with(known, thread);
    }
    outdated |= !at.bearsOutGuesses();
  }

  /**
   * A step from that point has called a ledger, which is shared with every thread. So the point is
   * never hidden.
   */
  void keptBooksAt(State state, Step.Point point) {
    if (point.ref() == 0 || state.find(point.ref()) != null) {
      Location at = locate(state, point.ref(), point.slot());
      at.writer = SEVERAL;
      outdated |= !at.bearsOutGuesses();
    }
  }

  /** How the thread's action stands. The caller is taken to rely on the answer. */
  @SuppressWarnings("EnumOrdinal")
  Standing standingOf(State state, int thread, Step.Point point, boolean mayBeEarly) {
    Use use =
        switch (point.action()) {
          case READ -> point.isAtomicCall() ? Use.ATOMIC_READ : Use.READ;
          case WRITE -> Use.WRITE;
          // An addition also releases, which must not hide a race on what the thread has just
          // accessed.
          case ADD ->
              point.ref() == 0 || state.thread(thread).unreleased == 0 ? Use.ADD : Use.WRITE;
          case ACQUIRE -> Use.ACQUIRE;
          case RELEASE -> Use.RELEASE;
          case SYNCHRONIZE, OTHER -> null;
        };
    if (use == null) {
      return Standing.VISIBLE;
    }
    Location at = locate(state, point.ref(), point.slot());
    // A thread's start lets it run whether or not it ever looks at its own life.
    if (at.hides(use, thread) && !(use == Use.RELEASE && point.slot() == Part.LIFE)) {
      at.hiddenFor[use.ordinal()] = with(at.hiddenFor[use.ordinal()], thread);
      return Standing.HIDDEN;
    } else if (use == Use.RELEASE && mayBeEarly && at.isOnlyAwaited(thread)) {
      at.earlyFor = with(at.earlyFor, thread);
      return Standing.EARLY;
    }
    return Standing.VISIBLE;
  }

  private static int with(int who, int thread) {
    return who == NOBODY || who == thread ? thread : SEVERAL;
  }

  private Location locate(State state, long ref, int slot) {
    Obj object = ref == 0 ? null : state.get(ref);
    if (object != null && object.value instanceof Obj.Page page) {
      return locate(state, page.array(), page.firstIndex() + slot);
    }
    long name =
        object == null || (int) ref < oldObjects ? (int) ref : (1L << 30) + object.origin.number;
    long key = name << 32 | (slot & 0xffff_ffffL);
    Location known = locations.get(key);
    return known != null ? known : locations.put(key, new Location());
  }
}
