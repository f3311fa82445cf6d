package lockmark.explorer.search;

import lockmark.explorer.execution.Execution;
import lockmark.explorer.execution.Target;

/**
 * An estimate of the memory that one search holds. It ends a search that grows too large, at the
 * same point on every machine, and lets only one large search run at a time.
 */
final class Footprint {
  private static final long SMALL = 20L << 20;
  private static final long LARGEST = 90L << 20;

  /** A node with its edges and its entries in the tables. */
  private static final int NODE = 220;

  /** What an execution does not share with its parent, beside its table of pages. */
  private static final int EXECUTION = 1_500;

  /** A move that makes more than this is not covered by that. */
  private static final int HEAVY_MOVE = 4_000;

  private final Target target;

  private long waiting;

  /** What heavy moves have made. It is never given back, as the states after them keep it. */
  private long heavy;

  private long madeByParent = Long.MAX_VALUE;

  Footprint(Target target) {
    this.target = target;
  }

  void hold(Execution execution) {
    waiting += bytesOf(execution);
    long made = execution.state.bytesMade() - madeByParent;
    heavy += made > HEAVY_MOVE && target.plan.model().isWholeProgram() ? made : 0;
  }

  /** The execution waits no more, and those that are held next come from it. */
  void expand(Execution execution) {
    release(execution);
    madeByParent = execution.state.bytesMade();
  }

  void release(Execution execution) {
    waiting -= bytesOf(execution);
  }

  private static long bytesOf(Execution execution) {
    return EXECUTION + execution.state.size() / 4L;
  }

  /** Whether a search with so many nodes may go on. It may have to wait for that. */
  boolean allows(int nodes) {
    long bytes = waiting + heavy + (long) NODE * nodes;
    if (bytes > SMALL) {
      target.claimMemory();
    }
    return bytes <= LARGEST;
  }
}
