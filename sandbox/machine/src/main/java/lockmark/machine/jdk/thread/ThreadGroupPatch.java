package lockmark.machine.jdk.thread;

import java.util.Arrays;
import java.util.List;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Threads;

/** {@code ThreadGroup}. Its threads are found by looking at all, as newer JDKs do themselves. */
final class ThreadGroupPatch {
  private ThreadGroupPatch() {}

  static ThreadGroup newMainGroup() {
    return new ThreadGroup((ThreadGroup) (Object) new ThreadGroupPatch(), "main");
  }

  private List<Thread> members(boolean nested) {
    ThreadGroup self = (ThreadGroup) (Object) this;
    return Arrays.stream(ThreadPatch.living())
        .filter(t -> nested ? self.parentOf(t.getThreadGroup()) : t.getThreadGroup() == self)
        .toList();
  }

  @Replaces
  int activeCount() {
    return members(true).size();
  }

  @Replaces(until = 18)
  int enumerate(Thread[] list, int start, boolean nested) {
    int count = start;
    for (Thread thread : members(nested)) {
      if (count < list.length) {
        list[count++] = thread;
      }
    }
    return count;
  }

  @Replaces
  void interrupt() {
    members(true).forEach(Thread::interrupt);
  }

  @Original("uncaughtException")
  private native void printUncaught(Thread thread, Throwable thrown);

  /** Where the JDK prints the exception of a thread that dies, the explorer is told. */
  @Replaces
  void uncaughtException(Thread thread, Throwable thrown) {
    boolean last =
        ((ThreadGroup) (Object) this).getParent() == null
            && Thread.getDefaultUncaughtExceptionHandler() == null;
    if (last && ((ThreadPatch) (Object) thread).isDying) {
      Threads.uncaught(thrown);
    } else {
      printUncaught(thread, thrown);
    }
  }
}
