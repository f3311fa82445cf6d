package lockmark.explorer.property;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;

/** The properties by their names in assignment files. */
public final class Properties {
  private static final Map<String, Function<Keys, Property>> ALL =
      Map.ofEntries(
          Map.entry(Check.SAFETY, Safety::new),
          Map.entry("admits", Admits::new),
          Map.entry("at-most", AtMost::new),
          Map.entry("backoff", Backoff::new),
          Map.entry("blocking", Blocking::new),
          Map.entry("bounded-overtaking", BoundedOvertaking::new),
          Map.entry("cluster-backoff", ClusterBackoff::new),
          Map.entry("compares", Compares::new),
          Map.entry("constant", Growth::constant),
          Map.entry("displaces", Displaces::new),
          Map.entry("eliminates", Eliminates::new),
          Map.entry("far-overlap", FarOverlap::new),
          Map.entry("first-come-first-served", FirstComeFirstServed::new),
          Map.entry("growing-overlap", GrowingOverlap::new),
          Map.entry("local-hand-offs", LocalHandOffs::new),
          Map.entry("local-spinning", LocalSpinning::new),
          Map.entry("lock-free", NonBlocking::lockFree),
          Map.entry("never-shut-out", NoStarvation::neverShutOut),
          Map.entry("obstruction-free", ObstructionFree::new),
          Map.entry("overlap", Overlap::new),
          Map.entry("parallel", Parallel::new),
          Map.entry("priority", Priority::new),
          Map.entry("read-only-spinning", ReadOnlySpinning::new),
          Map.entry("rehashes", Rehashes::new),
          Map.entry("scales", Scales::new),
          Map.entry("short-queue", ShortQueue::new),
          Map.entry("sorting-network", SortingNetwork::new),
          Map.entry("spins-on-node", SpinsOnNode::new),
          Map.entry("starvation-free", NoStarvation::starvationFree),
          Map.entry("stops-spinning", StopsSpinning::new),
          Map.entry("sublinear", Growth::sublinear),
          Map.entry("undisturbed", Undisturbed::new),
          Map.entry("wait-free", NonBlocking::waitFree),
          Map.entry("woken-by-release", WokenByRelease::new));

  private Properties() {}

  public static Set<String> names() {
    return new TreeSet<>(ALL.keySet());
  }

  /**
   * Reads the check's keys as its property will. This runs no submission, so the grader may call
   * it.
   *
   * @throws Keys.Mistake if a key is missing, wrong or unknown
   */
  public static void validate(Check check, List<Operation> operations) {
    var keys = new Keys(check, operations);
    Property unused = create(keys);
    keys.refuseUnread();
  }

  public static Property of(Check check, Plan plan) {
    return create(new Keys(check, plan.operations()));
  }

  private static Property create(Keys keys) {
    return requireNonNull(ALL.get(keys.check.property()), keys.check.property()).apply(keys);
  }
}
