package lockmark.explorer.trace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockmark.machine.code.Insn;
import lockmark.machine.step.Location;
import lockmark.machine.step.Step;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import org.jspecify.annotations.Nullable;

/** What a traced run showed, beside its rows. */
final class Story {
  private static final int SEVERAL = -1;

  /** The call that the judge would not accept. */
  record Rejection(Call call, Outcome outcome, List<Outcome> allowed) {}

  /** The threads in a critical section, and the calls that let them in. */
  final Map<Integer, Call> inside = new TreeMap<>();

  final DrawnIds ids = new DrawnIds();

  /** By thread: where the student's code last returned to the harness. */
  final Map<Integer, Insn> returns = new HashMap<>();

  /** By thread: the loops of the part that repeats. */
  final Map<Integer, EndlessLoop> loops = new TreeMap<>();

  Step last = new Step();
  @Nullable Rejection rejection;
  boolean closing;
  boolean spurious;
  boolean reordered;
  boolean weakFailure;
  boolean singleSignal;

  /** The plain locations to show, as an earlier run of the same schedule found them. */
  Set<Location> shown = Set.of();

  private final Map<Location, Integer> users = new HashMap<>();
  private final Set<Location> written = new HashSet<>();

  void note(int thread, long ref, int slot, boolean wrote) {
    var location = new Location(ref, slot);
    users.merge(location, thread, (a, b) -> a.equals(b) ? a : SEVERAL);
    if (wrote) {
      written.add(location);
    }
  }

  boolean matters(long ref, int slot) {
    return shown.contains(new Location(ref, slot));
  }

  /** The locations through which one thread can have affected another, or a closing call. */
  Set<Location> contested() {
    return written.stream()
        .filter(at -> closing || users.getOrDefault(at, 0) == SEVERAL)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
