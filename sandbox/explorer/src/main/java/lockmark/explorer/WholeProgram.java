package lockmark.explorer;

import java.util.Set;
import lockmark.api.Subject;
import lockmark.explorer.execution.Target;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Status;

/** Says what the search of a {@code main}, or of one case of a test, comes to. */
final class WholeProgram {
  private WholeProgram() {}

  /**
   * The coverage, with the case's arguments as its promise, and a status that allows for what the
   * test returned.
   */
  static Details.Coverage conclude(Target target, Details.Coverage searched) {
    Details.Coverage named = searched.describing(target.machine.tally().lastCase);
    if (searched.status() != Status.PASSED) {
      return named;
    } else if (target.results.equals(Set.of(Subject.NULL))) {
      return named.with(Status.SKIPPED, Details.Coverage.NO_SUCH_CASE);
    } else if (target.results.equals(Set.of(Subject.FALSE))) {
      return named.with(Status.SKIPPED, "an assumption does not hold");
    } else if (!target.reachedAnEnd) {
      return named.with(
          Status.INCONCLUSIVE,
          "no execution came to its end, and none could be shown to hang; a larger --budget lets it run for longer");
    }
    // States that differ only in what looked like a spin's counter were taken as one.
    return target.spins.hasCounters() ? named.withoutExhaustion() : named;
  }
}
