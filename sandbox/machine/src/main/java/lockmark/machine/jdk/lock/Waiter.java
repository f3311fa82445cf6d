package lockmark.machine.jdk.lock;

import java.util.ArrayList;
import java.util.List;
import lockmark.machine.jdk.thread.Waits;
import lockmark.machine.jdk.vm.Threads;
import org.jspecify.annotations.Nullable;

/** A thread's place in a list. */
final class Waiter {
  final Thread thread = Threads.current();

  /** What it asks for. */
  final int amount;

  @Nullable Waiter next;
  boolean signalled;

  Waiter(int amount) {
    this.amount = amount;
  }

  /**
   * The list with this at its end or, if order must not matter, at the place of its thread's
   * number.
   */
  Waiter addTo(@Nullable Waiter list, boolean byNumber) {
    if (list == null || (byNumber && number() < list.number())) {
      next = list;
      return this;
    }
    Waiter before = list;
    while (before.next != null && !(byNumber && number() < before.next.number())) {
      before = before.next;
    }
    next = before.next;
    before.next = this;
    return list;
  }

  @Nullable Waiter removeFrom(@Nullable Waiter list) {
    Waiter rest = list == this ? next : list;
    for (Waiter before = rest; before != null; before = before.next) {
      if (before.next == this) {
        before.next = next;
        break;
      }
    }
    next = null;
    return rest;
  }

  int number() {
    return Waits.numberOf(thread);
  }

  /** The threads in the list, in its order; with a negative amount, whatever they ask for. */
  static List<Thread> threadsOf(@Nullable Waiter list, int amount) {
    List<Thread> threads = new ArrayList<>();
    for (Waiter waiter = list; waiter != null; waiter = waiter.next) {
      if (amount < 0 || waiter.amount == amount) {
        threads.add(waiter.thread);
      }
    }
    return threads;
  }
}
