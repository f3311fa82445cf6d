package lockmark.explorer.trace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.machine.code.Insn;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that threads draw as their ids and keep in a thread-local, to notice one drawn twice.
 */
final class DrawnIds {
  private record Id(long threadLocal, long number) {}

  private final Map<Id, Integer> owners = new HashMap<>();
  private @Nullable String clash;

  void drew(int thread, long threadLocal, long number, Insn site) {
    int owner = owners.computeIfAbsent(new Id(threadLocal, number), id -> thread);
    if (owner != thread && clash == null) {
      clash =
          Words.threads(List.of(owner, thread))
              + " both drew the id "
              + number
              + " on line "
              + site.line
              + (site.file() == null ? "" : " of " + Scene.nameOf(site.file()))
              + ". Can two threads read the counter before either has moved it on?";
    }
  }

  /** A hint, if two threads have one id. */
  @Nullable String clash() {
    return clash;
  }
}
