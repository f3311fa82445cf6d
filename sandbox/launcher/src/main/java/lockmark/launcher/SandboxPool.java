package lockmark.launcher;

import java.io.IOException;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps sandboxes warm for a process that grades many submissions. One is used again only if it
 * reports, once its job has ended, that the submission left nothing behind.
 */
public final class SandboxPool {
  private static final int MOST_JOBS = 500;
  private static final Map<Isolation, Deque<Sandbox>> IDLE = new ConcurrentHashMap<>();
  private static volatile boolean enabled = Boolean.getBoolean("lockmark.warm");
  private static volatile boolean fresh;

  private static final AtomicReference<@Nullable Sandbox> EARLY = new AtomicReference<>();

  private SandboxPool() {}

  /** Starts the first sandbox before anyone asks for it. Follow it with {@link #closeUnused}. */
  public static void startEarly(Supplier<Isolation> isolation) {
    EARLY.set(Sandbox.start(Sandbox.Purpose.CHECKING_ONE, isolation));
  }

  /** Ends the early sandbox, if nobody has borrowed it. */
  public static void closeUnused() {
    Sandbox early = EARLY.getAndSet(null);
    if (early != null) {
      early.close();
    }
  }

  /** Lets the kept sandboxes end by themselves, as they must if they record their classes. */
  public static void dismiss() throws IOException, InterruptedException {
    for (Deque<Sandbox> kept : IDLE.values()) {
      for (Sandbox idle = kept.poll(); idle != null; idle = kept.poll()) {
        idle.dismiss();
      }
    }
  }

  /** From now on sandboxes are kept. They end with this process. */
  public static void keepWarm() {
    enabled = true;
  }

  /** Whether each submission gets a JVM in which no other has run. The next is started ahead. */
  public static void useFreshJvms(boolean fresh) {
    SandboxPool.fresh = fresh;
  }

  /** A sandbox for the stages that check, which may still be starting. */
  public static Sandbox borrow(Supplier<Isolation> isolation) {
    Sandbox early = EARLY.getAndSet(null);
    if (early != null) {
      return early;
    } else if (!enabled) {
      return Sandbox.start(Sandbox.Purpose.CHECKING_ONE, isolation);
    }
    for (Sandbox idle = idle(isolation.get()).poll();
        idle != null;
        idle = idle(isolation.get()).poll()) {
      if (idle.isReusable() && (!fresh || idle.jobs() == 0)) {
        return idle;
      }
      idle.close();
    }
    return start(isolation);
  }

  /** Keeps the sandbox, or ends it and starts its replacement. */
  public static void giveBack(Sandbox sandbox, Supplier<Isolation> isolation) {
    if (!enabled) {
      sandbox.close();
    } else if (sandbox.jobs() < (fresh ? 1 : MOST_JOBS) && sandbox.release()) {
      idle(isolation.get()).push(sandbox);
    } else {
      sandbox.close();
      if (idle(isolation.get()).isEmpty()) {
        idle(isolation.get()).add(start(isolation));
      }
    }
  }

  private static Sandbox start(Supplier<Isolation> isolation) {
    return Sandbox.start(
        fresh ? Sandbox.Purpose.CHECKING_ONE : Sandbox.Purpose.CHECKING_MANY, isolation);
  }

  private static Deque<Sandbox> idle(Isolation isolation) {
    return IDLE.computeIfAbsent(isolation, key -> new ConcurrentLinkedDeque<>());
  }
}
