package lockmark.machine.step;

import java.util.HashMap;
import java.util.Map;
import lockmark.machine.code.Insn;

/** What a run cost, by the instruction of the student's that it was spent for. */
public final class Profile {
  /**
   * How often the machine passed one instruction, and the work and the shared accesses that went
   * with that.
   */
  public record Cost(long visits, long work, long accesses) {
    Cost plus(Cost more) {
      return new Cost(visits + more.visits, work + more.work, accesses + more.accesses);
    }
  }

  public final Map<Insn, Cost> costs = new HashMap<>();

  void add(Insn site, long work, long accesses) {
    costs.merge(site, new Cost(1, work, accesses), Cost::plus);
  }
}
