import java.util.Arrays;
import java.util.function.LongBinaryOperator;

/** Starts the ranks, has them all make the same collective calls, and checks what each one gets. */
class CollectivesDriver {
  /** One rank's call. It gives what is wrong with the result, or null. */
  private interface Attempt {
    String make(Solution solution, int rank, int root, int call);
  }

  private record Collective(String name, Attempt attempt) {}

  private final int size;

  CollectivesDriver(int size) {
    this.size = size;
  }

  void broadcast(int root) throws InterruptedException {
    play(root, 0, broadcasts());
  }

  void scatter(int root) throws InterruptedException {
    play(root, 0, scatters());
  }

  void gather(int root) throws InterruptedException {
    play(root, 0, gathers());
  }

  void reduce(int root) throws InterruptedException {
    play(root, 0, reduces());
  }

  void allReduce() throws InterruptedException {
    play(0, 0, allReduces());
  }

  /** Each collective twice in a row, so that a rank that is ahead can disturb one that is behind. */
  void eachTwice(int root) throws InterruptedException {
    play(root, 0, gathers(), gathers(), reduces(), reduces(), broadcasts(),
        broadcasts(), scatters(), scatters(), allReduces(), allReduces());
  }

  /** The same, with the root moving on by that many ranks after every call. */
  void eachTwiceWithMovingRoot(int stride) throws InterruptedException {
    play(0, stride, broadcasts(), broadcasts(), scatters(), scatters(), gathers(),
        gathers(), reduces(), reduces(), allReduces(), allReduces());
  }

  /** Different collectives next to each other. */
  void mixed(int root) throws InterruptedException {
    play(root, 0, reduces(), gathers(), allReduces(), broadcasts(), gathers(),
        scatters(), reduces(), broadcasts(), allReduces(), scatters());
  }

  void timeBroadcast(int root, int mostRounds) throws InterruptedException {
    time(broadcasts(), root, mostRounds);
  }

  void timeReduce(int root, int mostRounds) throws InterruptedException {
    time(reduces(), root, mostRounds);
  }

  void timeAllReduce(int mostRounds) throws InterruptedException {
    time(allReduces(), 0, mostRounds);
  }

  private void play(int root, int stride, Collective... kinds) throws InterruptedException {
    FaultLedger faults = new FaultLedger();
    try {
      Communicator.run(size, world -> perform(world, faults, root, stride, kinds));
    } finally {
      faults.report(); // a wrong result may well be the cause of a later deadlock
    }
  }

  private void time(Collective kind, int root, int mostRounds) throws InterruptedException {
    FaultLedger faults = new FaultLedger();
    long rounds = Communicator.time(size, world -> perform(world, faults, root, 0, kind));
    faults.report();
    if (rounds > mostRounds) {
      throw new AssertionError("wrong-algorithm: " + describe(kind, root) + " takes " + rounds
          + " rounds of messages; at most " + mostRounds + " are allowed");
    }
  }

  private void perform(Communicator world, FaultLedger faults, int firstRoot, int stride, Collective... kinds) {
    Solution solution = new Solution(world);
    for (int call = 0; call < kinds.length; call++) {
      int root = (firstRoot + call * stride) % size;
      String fault = kinds[call].attempt().make(solution, world.rank(), root, call);
      if (fault != null) {
        faults.note("wrong-result: " + describe(kinds[call], root)
            + (kinds.length > 1 ? ", as call " + (call + 1) + " in a row," : "")
            + " gave rank " + world.rank() + " " + fault);
      }
    }
  }

  // Each has a method of its own, so that the others can be checked if a submission lacks one.

  private Collective broadcasts() {
    return new Collective("broadcast", (solution, rank, root, call) ->
        compare(solution.broadcast(value(rank, call), root), value(root, call)));
  }

  private Collective scatters() {
    return new Collective("scatter", (solution, rank, root, call) -> {
      long[] given = rank == root ? values(call) : null;
      long share = solution.scatter(given, root);
      return given == null || Arrays.equals(given, values(call))
          ? compare(share, value(rank, call))
          : "its share, but changed the array that it was given";
    });
  }

  private Collective gathers() {
    return new Collective("gather", (solution, rank, root, call) -> {
      long[] all = solution.gather(value(rank, call), root);
      return rank != root || Arrays.equals(all, values(call))
          ? null
          : Arrays.toString(all) + " instead of " + Arrays.toString(values(call));
    });
  }

  private Collective reduces() {
    return new Collective("reduce", (solution, rank, root, call) -> {
      long result = solution.reduce(value(rank, call), operator(call), root);
      return rank == root ? compare(result, combined(call)) : null;
    });
  }

  private Collective allReduces() {
    return new Collective("allReduce", (solution, rank, root, call) ->
        compare(solution.allReduce(value(rank, call), operator(call)), combined(call)));
  }

  private static String compare(long actual, long expected) {
    return actual == expected ? null : actual + " instead of " + expected;
  }

  private String describe(Collective kind, int root) {
    return kind.name() + " with " + size + (size == 1 ? " rank" : " ranks")
        + (kind.name().equals("allReduce") ? "" : " and root " + root);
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
