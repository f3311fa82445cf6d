package lockmark.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.reach.Code;
import lockmark.reach.DeclaredField;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What surrounds an instruction, in its own method or in all of that method's callers. */
final class Flow {
  private static final Pattern ACQUIRES = Pattern.compile("(lock|tryLock|acquire).*");
  private static final Pattern ELECTS = Pattern.compile("(weakC|c)ompareAnd.*|getAnd.*|.*AndGet");
  private static final Pattern ID = Pattern.compile("(?i)me|(my|t|p|thread)?_?id|rank");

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

  /**
   * Whether the threads may have singled one of them out on the way here: by a read-modify-write
   * whose result they test, by comparing an id, or, if {@code byWaiting}, by waiting for a turn.
   */
  boolean isAlwaysElected(Site site, boolean byWaiting) {
    return always(site, at -> followsElection(at, byWaiting), new HashSet<>());
  }

  private boolean followsElection(Site site, boolean byWaiting) {
    for (Site earlier : site.file().isEmpty() ? List.<Site>of() : site.method().sites()) {
      if (earlier.index() < site.index() && earlier.instruction() instanceof JumpInsnNode jump) {
        boolean waited = byWaiting && site.indexOf(jump.label) < earlier.index();
        boolean skips = site.indexOf(jump.label) > site.index();
        if (waited || sameLine(earlier).anyMatch(at -> ELECTS.matcher(called(at)).matches())) {
          return true;
        } else if (skips && sameLine(earlier).anyMatch(Flow::readsId)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean readsId(Site site) {
    return site.target().filter(call -> call.getOwner().matches("(?i).*ThreadId")).isPresent()
        || called(site).equals("currentThread")
        || (site.instruction() instanceof VarInsnNode load
            && site.method().node().localVariables != null
            && site.method().node().localVariables.stream()
                .anyMatch(local -> local.index == load.var && ID.matcher(local.name).matches()));
  }

  /** Whether objects with this field are made in a loop, or outside the graded constructor. */
  boolean hasManyInstances(DeclaredField field) {
    return reach.sites().stream()
        .filter(
            site ->
                site.target()
                    .filter(
                        t ->
                            t.getName().equals("<init>") && t.getOwner().equals(field.owner().name))
                    .isPresent())
        .anyMatch(
            site ->
                !site.method().isInitializer()
                    || !loopAround(site).isEmpty()
                    || site.instruction() instanceof InvokeDynamicInsnNode);
  }

  /** The methods through which the harness gets to this one. */
  Set<Code> entries(Code method) {
    List<Code> callers = new ArrayList<>(List.of(method));
    Set<Code> entries = new HashSet<>();
    for (int i = 0; i < callers.size(); i++) {
      for (Site caller : reach.callers(callers.get(i))) {
        if (reach.callers(caller.method()).isEmpty()) {
          entries.add(callers.get(i));
        } else if (!callers.contains(caller.method())) {
          callers.add(caller.method());
        }
      }
    }
    return entries;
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
