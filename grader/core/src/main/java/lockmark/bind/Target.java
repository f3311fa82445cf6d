package lockmark.bind;

import org.jspecify.annotations.Nullable;

/**
 * How to perform one operation.
 *
 * @param view the method that returns the object on which to call, as {@code readLock()} does
 * @param takesToken whether the last parameter is what the acquiring method returned
 */
record Target(@Nullable Routine view, Routine method, Lead lead, boolean takesToken) {

  /** What a first parameter gets that the operation does not have. */
  enum Lead {
    NONE,
    THREAD_ID,
    /** A semaphore's number of permits. */
    ONE,
    /** The reverse: a driver has a thread id to give, and the method takes none. */
    OMITTED
  }

  /** The method that is called on the graded class itself. */
  Routine entry() {
    return view == null ? method : view;
  }

  String name() {
    return (view == null ? "" : view.spell() + ".") + method.name();
  }

  String spell() {
    return (view == null ? "" : view.spell() + ".") + method.spell();
  }
}
