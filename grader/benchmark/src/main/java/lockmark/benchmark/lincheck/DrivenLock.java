package lockmark.benchmark.lincheck;

import lockmark.api.Subject;
import lockmark.api.Workers;
import org.jetbrains.lincheck.datastructures.Operation;
import org.jetbrains.lincheck.datastructures.Param;
import org.jetbrains.lincheck.datastructures.ThreadIdGen;

/** A lock, as Lincheck wants it: around a plain counter, which must then be linearizable. */
public class DrivenLock {
  private final Subject subject = Contestant.current().create();
  private int count;

  public DrivenLock() throws Throwable {}

  /** Lincheck numbers its parallel threads from 1. */
  @Operation
  public int section(@Param(gen = ThreadIdGen.class) int thread) throws Throwable {
    Workers.become(thread - 1);
    subject.call(0, thread - 1, 0, 0, 0);
    int seen = count++;
    subject.call(1, thread - 1, 0, 0, 0);
    return seen;
  }

  /** The counter alone. */
  public static class Sequential {
    private int count;

    public int section(int thread) {
      return count++;
    }
  }
}
