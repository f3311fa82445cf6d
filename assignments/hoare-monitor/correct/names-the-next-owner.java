import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Names the next owner outright. Signallers come back last in, first out. */
class NamedOwnerMonitor {
  private final List<Deque<Thread>> waiters = new ArrayList<>();
  private final Deque<Thread> signallers = new ArrayDeque<>();
  private Thread owner;

  NamedOwnerMonitor(int conditions) {
    while (waiters.size() < conditions) {
      waiters.add(new ArrayDeque<>());
    }
  }

  synchronized void enter() throws InterruptedException {
    while (owner != null) {
      wait();
    }
    owner = Thread.currentThread();
  }

  synchronized void leave() {
    owner = signallers.poll();
    notifyAll();
  }

  synchronized void await(int condition) throws InterruptedException {
    waiters.get(condition).add(owner);
    leave();
    awaitOwnership();
  }

  synchronized void signal(int condition) throws InterruptedException {
    Thread waiter = waiters.get(condition).poll();
    if (waiter != null) {
      signallers.push(owner);
      owner = waiter;
      notifyAll();
      awaitOwnership();
    }
  }

  private void awaitOwnership() throws InterruptedException {
    while (owner != Thread.currentThread()) {
      wait();
    }
  }
}
