package lockmark.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Lets a thread give way to other work, and with it the sandboxes that it starts.
 *
 * <p>Java's own priorities do nothing on Linux. There, each thread has a niceness of its own, and
 * passes it on to its children. But a kernel with autogroups first shares the processor out among
 * sessions, and bubblewrap begins a new one, so that session needs the niceness too. On other
 * systems nothing is done.
 */
public final class Niceness {
  public static final int NICEST = 19;

  private static final Path THREAD = Path.of("/proc/thread-self");

  /** By how much this thread, or the one that made it, gives way. */
  private static final ThreadLocal<Integer> STEPS =
      new InheritableThreadLocal<>() {
        @Override
        protected Integer initialValue() {
          return 0;
        }
      };

  private Niceness() {}

  /** Adds to the calling thread's niceness. Only root could undo that. */
  public static void giveWay(int steps) throws IOException {
    if (steps == 0 || !Files.isSymbolicLink(THREAD)) {
      return;
    }
    STEPS.set(steps);
    String id = String.valueOf(Files.readSymbolicLink(THREAD).getFileName());
    // The niceness is the seventeenth field after the thread's name.
    String present =
        Files.readString(THREAD.resolve("stat")).replaceFirst("(?s).*\\) ", "").split(" ", -1)[16];
    new ProcessBuilder("renice", plus(present, steps), "-p", id)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join();
  }

  /** Makes a session that the child has begun give way as this thread does. */
  static void extendTo(Process child) {
    if (STEPS.get() == 0) {
      return;
    }
    try {
      // As in "/autogroup-12 nice 0".
      String[] own = Files.readString(Path.of("/proc/self/autogroup")).strip().split(" ", -1);
      for (ProcessHandle inside : child.descendants().toList()) {
        Path group = Path.of("/proc", Long.toString(inside.pid()), "autogroup");
        if (own.length == 3 && !Files.readString(group).startsWith(own[0] + " ")) {
          Files.writeString(group, plus(own[2], STEPS.get()));
          return;
        }
      }
    } catch (IOException e) {
      // The kernel has no autogroups or refuses, or the child has ended. Grades are not affected.
    }
  }

  private static String plus(String niceness, int steps) {
    return Integer.toString(Math.min(NICEST, Integer.parseInt(niceness) + steps));
  }
}
