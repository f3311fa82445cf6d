package lockmark.entry;

import java.util.List;
import java.util.Objects;
import lockmark.entry.Entry.Status;
import lockmark.entry.support.EntryPlan;
import lockmark.entry.support.RefusedEntry;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/**
 * An entry that has no number or final name yet.
 *
 * @param selector the part of a flag that names its class
 * @param method null if it stands for a whole class
 */
record Found(
    TypeName type,
    String selector,
    @Nullable String method,
    String file,
    @Nullable Integer line,
    boolean hasCases,
    Status status,
    EntryPlan plan,
    List<Finding> errors) {

  /** Makes a plan, or says why there is none. */
  interface Planner {
    EntryPlan plan() throws NotRun;
  }

  static Found of(TypeName type, UserMethod method, boolean hasCases, Planner planner) {
    return of(type, method.name(), method.owner().file(), method.line(), hasCases, planner);
  }

  static Found of(
      TypeName type,
      @Nullable String method,
      String file,
      @Nullable Integer line,
      boolean hasCases,
      Planner planner) {
    Status status = Status.RUNNABLE;
    EntryPlan plan;
    try {
      plan = planner.plan();
    } catch (NotRun e) {
      status = e.status();
      plan = new RefusedEntry(e.reason());
    }
    return new Found(type, type.qualified(), method, file, line, hasCases, status, plan, List.of());
  }

  @Nullable String reason() {
    return plan instanceof RefusedEntry refusal ? refusal.reason() : null;
  }

  boolean isSameTest(Found other) {
    return type.equals(other.type)
        && Objects.equals(method, other.method)
        && Objects.equals(line, other.line);
  }

  Found selectedBy(String selector) {
    return new Found(type, selector, method, file, line, hasCases, status, plan, errors);
  }
}
