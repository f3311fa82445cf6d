package lockmark.machine.jdk.lang;

import lockmark.machine.jdk.vm.Replaces;
import org.jspecify.annotations.Nullable;

/**
 * {@code Reference}. Nothing is ever collected while a reference leads to it, which Java allows.
 */
final class ReferencePatch {
  private @Nullable Object referent;

  private ReferencePatch() {}

  @Replaces
  boolean refersTo0(@Nullable Object object) {
    return referent == object;
  }

  @Replaces
  void clear0() {
    referent = null;
  }
}
