package lockmark.lint;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.reach.Code;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What surrounds an instruction, in its own method or in all of that method's callers. */
final class Flow {
  private static final Pattern ACQUIRES = Pattern.compile("(lock|tryLock|acquire).*");

  private final Reach reach;

  Flow(Reach reach) {
    this.reach = reach;
  }

  boolean isAlwaysInLoop(Site site) {
    return always(site, at -> !loopAround(at).isEmpty(), new HashSet<>());
  }

  /** Errs towards yes: it is enough that a monitor or a lock was taken earlier in the method. */
  boolean isAlwaysGuarded(Site site) {
    return always(site, Flow::followsAcquisition, new HashSet<>());
  }

  /** The instructions of the innermost loop around this one; none if there is no loop. */
  static List<Site> loopAround(Site site) {
    List<Site> all = site.method().sites();
    for (Site end : all) {
      if (end.index() >= site.index()
          && end.instruction() instanceof JumpInsnNode jump
          && site.indexOf(jump.label) <= site.index()) {
        return all.stream()
            .filter(at -> site.indexOf(jump.label) <= at.index() && at.index() <= end.index())
            .toList();
      }
    }
    return List.of();
  }

  /** The name of the method that the instruction calls; empty if it calls none. */
  static String called(Site site) {
    return site.instruction() instanceof MethodInsnNode call ? call.name : "";
  }

  /** The instructions that come from the same source line. */
  static Stream<Site> sameLine(Site site) {
    int line = site.line();
    return site.method().sites().stream().filter(other -> other.line() == line);
  }

  private static boolean followsAcquisition(Site site) {
    return !site.file().isEmpty()
        && (site.method().isSynchronized()
            || site.method().sites().stream()
                .takeWhile(earlier -> !earlier.equals(site))
                .anyMatch(
                    earlier ->
                        earlier.opcode() == Opcodes.MONITORENTER
                            || ACQUIRES.matcher(called(earlier)).matches()));
  }

  private boolean always(Site site, Predicate<Site> holds, Set<Code> seen) {
    if (holds.test(site) || !seen.add(site.method())) {
      return true;
    }
    List<Site> callers = reach.callers(site.method());
    return !callers.isEmpty() && callers.stream().allMatch(caller -> always(caller, holds, seen));
  }
}
