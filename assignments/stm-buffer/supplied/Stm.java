import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * A small software transactional memory.
 *
 * <p>Bodies run side by side, with their writes kept aside. A body may be stopped at any access to a
 * {@link Ref} and run again, and only its writes to refs are undone. It never sees a torn state.
 */
public final class Stm {
  /** Held for a moment to read a ref or to commit, and never while a body runs. */
  private static final Object LOCK = new Object();

  private static final ThreadLocal<Run> CURRENT = new ThreadLocal<>();

  private Stm() {}

  /** A transactional variable. Outside a transaction, each access is a transaction of its own. */
  public static final class Ref<T> {
    private Object committed;

    public Ref(T initial) {
      committed = initial;
    }

    @SuppressWarnings("unchecked")
    public T get() {
      Run run = CURRENT.get();
      return run == null ? atomically(() -> get()) : (T) run.read(this);
    }

    public void set(T value) {
      Run run = CURRENT.get();
      if (run == null) {
        atomically(() -> set(value));
      } else {
        run.writes = new Entry(this, value, run.writes);
      }
    }
  }

  /** Runs the body as one transaction. Inside another transaction, it becomes a part of that one. */
  public static <T> T atomically(Supplier<T> body) {
    if (CURRENT.get() != null) {
      return body.get();
    }
    while (true) {
      Run run = new Run();
      CURRENT.set(run);
      try {
        T result = body.get();
        if (run.commit()) {
          return result;
        }
      } catch (Restart restart) {
        if (restart.waits) {
          run.awaitChange();
        }
      } finally {
        CURRENT.set(null);
      }
    }
  }

  /** The same, for a body with no result. */
  public static void atomically(Runnable body) {
    atomically(() -> {
      body.run();
      return null;
    });
  }

  /** Discards this run of the body, and starts another once a ref that it has read has changed. */
  public static void retry() {
    if (CURRENT.get() == null) {
      throw new IllegalStateException("retry was called outside a transaction");
    }
    throw new Restart(true);
  }

  private static final class Restart extends Error {
    private static final long serialVersionUID = 1;

    final boolean waits;

    Restart(boolean waits) {
      super("a transaction starts again; do not catch this", null, false, false);
      this.waits = waits;
    }
  }

  /** A list, with the newest entry first. */
  private static final class Entry {
    final Ref<?> ref;
    final Object value;
    final Entry older;

    Entry(Ref<?> ref, Object value, Entry older) {
      this.ref = ref;
      this.value = value;
      this.older = older;
    }
  }

  private static final class Run {
    Entry reads;
    Entry writes;

    Object read(Ref<?> ref) {
      Entry known = find(writes, ref);
      known = known == null ? find(reads, ref) : known;
      if (known != null) {
        return known.value;
      }
      synchronized (LOCK) {
        if (!isCurrent()) {
          throw new Restart(false);
        }
        reads = new Entry(ref, ref.committed, reads);
      }
      return reads.value;
    }

    boolean commit() {
      if (writes == null) {
        return true;
      }
      synchronized (LOCK) {
        if (!isCurrent()) {
          return false;
        }
        for (Entry entry = writes; entry != null; entry = entry.older) {
          entry.ref.committed = find(writes, entry.ref).value;
        }
        LOCK.notifyAll();
        return true;
      }
    }

    void awaitChange() {
      synchronized (LOCK) {
        try {
          while (isCurrent()) {
            LOCK.wait();
          }
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new CancellationException("interrupted while waiting in retry");
        }
      }
    }

    private boolean isCurrent() {
      for (Entry entry = reads; entry != null; entry = entry.older) {
        if (entry.ref.committed != entry.value) {
          return false;
        }
      }
      return true;
    }

    private static Entry find(Entry list, Ref<?> ref) {
      Entry entry = list;
      while (entry != null && entry.ref != ref) {
        entry = entry.older;
      }
      return entry;
    }
  }
}
