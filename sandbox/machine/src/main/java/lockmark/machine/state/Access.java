package lockmark.machine.state;

import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/**
 * An access that a later one could race with, in a list of those on the same location.
 *
 * @param epoch the thread's own clock entry at the time
 * @param site the student's instruction; null for the harness's data in a critical section
 */
public record Access(
    int thread,
    int epoch,
    boolean writes,
    boolean atomic,
    @Nullable Insn site,
    @Nullable Access next) {

  public Access before(@Nullable Access rest) {
    return new Access(thread, epoch, writes, atomic, site, rest);
  }
}
