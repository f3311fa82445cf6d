package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** A thread's place in a list. */
final class Waiter {
  final ThreadModel thread = Vm.current();
  @Nullable Waiter next;
  boolean signalled;

  /**
   * The list with this at its end or, if order must not matter, at the place of its thread's
   * number.
   */
  Waiter addTo(@Nullable Waiter list, boolean byNumber) {
    if (list == null || (byNumber && thread.number < list.thread.number)) {
      next = list;
      return this;
    }
    list.next = addTo(list.next, byNumber);
    return list;
  }

  @Nullable Waiter removeFrom(@Nullable Waiter list) {
    if (list == null) {
      return null;
    } else if (list == this) {
      Waiter rest = next;
      next = null;
      return rest;
    }
    list.next = removeFrom(list.next);
    return list;
  }

  static int count(@Nullable Waiter list) {
    return list == null ? 0 : 1 + count(list.next);
  }

  static @Nullable Waiter find(@Nullable Waiter list, Object thread) {
    return list == null || list.thread == thread ? list : find(list.next, thread);
  }
}
