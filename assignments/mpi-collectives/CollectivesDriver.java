import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/** Starts the ranks, has them all make the same collective calls, and checks what each one gets. */
class CollectivesDriver {
  private static final int BROADCAST = 0;
  private static final int SCATTER = 1;
  private static final int GATHER = 2;
  private static final int REDUCE = 3;
  private static final int ALL_REDUCE = 4;

  private final int size;

  CollectivesDriver(int size) {
    this.size = size;
  }

  void broadcast(int root) throws InterruptedException {
    play(root, 0, BROADCAST);
  }

  void scatter(int root) throws InterruptedException {
    play(root, 0, SCATTER);
  }

  void gather(int root) throws InterruptedException {
    play(root, 0, GATHER);
  }

  void reduce(int root) throws InterruptedException {
    play(root, 0, REDUCE);
  }

  void allReduce() throws InterruptedException {
    play(0, 0, ALL_REDUCE);
  }

  /** Each collective twice in a row, so that a rank that is ahead can disturb one that is behind. */
  void eachTwice(int root) throws InterruptedException {
    play(root, 0, GATHER, GATHER, REDUCE, REDUCE, BROADCAST, BROADCAST, SCATTER, SCATTER, ALL_REDUCE, ALL_REDUCE);
  }

  /** The same, with the root moving on by that many ranks after every call. */
  void eachTwiceWithMovingRoot(int stride) throws InterruptedException {
    play(0, stride, BROADCAST, BROADCAST, SCATTER, SCATTER, GATHER, GATHER, REDUCE, REDUCE, ALL_REDUCE, ALL_REDUCE);
  }

  /** Different collectives next to each other. */
  void mixed(int root) throws InterruptedException {
    play(root, 0, REDUCE, GATHER, ALL_REDUCE, BROADCAST, GATHER, SCATTER, REDUCE, BROADCAST, ALL_REDUCE, SCATTER);
  }

  void timeBroadcast(int root, int mostRounds) throws InterruptedException {
    time(BROADCAST, root, mostRounds);
  }

  void timeReduce(int root, int mostRounds) throws InterruptedException {
    time(REDUCE, root, mostRounds);
  }

  void timeAllReduce(int mostRounds) throws InterruptedException {
    time(ALL_REDUCE, 0, mostRounds);
  }

  private void play(int root, int stride, int... kinds) throws InterruptedException {
    FaultLedger faults = new FaultLedger();
    try {
      Communicator.run(size, world -> perform(world, faults, root, stride, kinds));
    } finally {
      faults.report(); // a wrong result may well be the cause of a later deadlock
    }
  }

  private void time(int kind, int root, int mostRounds) throws InterruptedException {
    FaultLedger faults = new FaultLedger();
    long rounds = Communicator.time(size, world -> perform(world, faults, root, 0, kind));
    faults.report();
    if (rounds > mostRounds) {
      throw new AssertionError("wrong-algorithm: " + describe(kind, root) + " takes " + rounds
          + " rounds of messages; at most " + mostRounds + " are allowed");
    }
  }

  private void perform(Communicator world, FaultLedger faults, int firstRoot, int stride, int... kinds) {
    Solution solution = new Solution(world);
    for (int call = 0; call < kinds.length; call++) {
      int root = (firstRoot + call * stride) % size;
      String fault = attempt(solution, kinds[call], world.rank(), root, call);
      if (fault != null) {
        faults.note("wrong-result: " + describe(kinds[call], root)
            + (kinds.length > 1 ? ", as call " + (call + 1) + " in a row," : "")
            + " gave rank " + world.rank() + " " + fault);
      }
    }
  }

  /** What is wrong with this rank's result, or null. */
  private String attempt(Solution solution, int kind, int rank, int root, int call) {
    long own = value(rank, call);
    switch (kind) {
      case BROADCAST:
        return compare(solution.broadcast(own, root), value(root, call));
      case SCATTER:
        long[] given = rank == root ? values(call) : null;
        long share = solution.scatter(given, root);
        return given == null || Arrays.equals(given, values(call))
            ? compare(share, own)
            : "its share, but changed the array that it was given";
      case GATHER:
        long[] all = solution.gather(own, root);
        return rank != root || Arrays.equals(all, values(call))
            ? null
            : Arrays.toString(all) + " instead of " + Arrays.toString(values(call));
      case REDUCE:
        long result = solution.reduce(own, operator(call), root);
        return rank == root ? compare(result, combined(call)) : null;
      default:
        return compare(solution.allReduce(own, operator(call)), combined(call));
    }
  }

  private static String compare(long actual, long expected) {
    return actual == expected ? null : actual + " instead of " + expected;
  }

  private String describe(int kind, int root) {
    String[] names = {"broadcast", "scatter", "gather", "reduce", "allReduce"};
    return names[kind] + " with " + size + (size == 1 ? " rank" : " ranks")
        + (kind == ALL_REDUCE ? "" : " and root " + root);
  }

  /** Different for every rank and call. Every third call has negative values that do not fit an int. */
  private static long value(int rank, int call) {
    return 100 * call + 11 + rank - (call % 3 == 2 ? 10_000_000_000L : 0);
  }

  private long[] values(int call) {
    long[] values = new long[size];
    for (int rank = 0; rank < size; rank++) {
      values[rank] = value(rank, call);
    }
    return values;
  }

  private static LongBinaryOperator operator(int call) {
    return call % 3 == 2 ? (a, b) -> Math.max(a, b) : call == 3 ? (a, b) -> a * b : (a, b) -> a + b;
  }

  private long combined(int call) {
    long result = value(0, call);
    for (int rank = 1; rank < size; rank++) {
      result = operator(call).applyAsLong(result, value(rank, call));
    }
    return result;
  }

  private static final class FaultLedger {
    private String first;

    synchronized void note(String fault) {
      first = first == null ? fault : first;
    }

    synchronized void report() {
      if (first != null) {
        throw new AssertionError(first);
      }
    }
  }
}
