package lockmark.machine.jdk.lang;

import java.lang.ref.Cleaner;
import lockmark.machine.jdk.vm.Replaces;
import org.jspecify.annotations.Nullable;

/** {@code Cleaner}, without its thread: an action runs only when it is asked to. */
final class CleanerPatch {
  private CleanerPatch() {}

  @Replaces
  static Cleaner create() {
    return (Cleaner) (Object) new CleanerPatch();
  }

  @Replaces
  Cleaner.Cleanable register(Object owner, Runnable action) {
    return new Once(action);
  }

  private static final class Once implements Cleaner.Cleanable {
    private @Nullable Runnable action;

    Once(Runnable action) {
      this.action = action;
    }

    @Override
    public void clean() {
      Runnable due = action;
      action = null;
      if (due != null) {
        due.run();
      }
    }
  }
}
