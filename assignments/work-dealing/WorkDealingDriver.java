import java.util.BitSet;

/** Plays the workers, and checks that every task comes out once and that balancing evens the queues out. */
class WorkDealingDriver {
  /** How far apart two queues may be after a balance. */
  private static final int THRESHOLD = 4;

  private static final class Task implements Runnable {
    // Plain on purpose: only the queues order its write before its read.
    int number;

    @Override
    public void run() {}
  }

  private final int workers;
  private final Solution queues;
  private final TaskLedger ledger = new TaskLedger();

  WorkDealingDriver(int workers) throws Exception {
    this.workers = workers;
    queues = new Solution(workers);
  }

  void add(int worker) throws Exception {
    Task task = new Task();
    task.number = ledger.issue();
    queues.add(worker, task);
  }

  void fill(int worker, int tasks) throws Exception {
    for (int i = 0; i < tasks; i++) {
      add(worker);
    }
  }

  void take(int worker) throws Exception {
    tookOne(worker);
  }

  /** For a queue that cannot be empty, whatever the other threads do. */
  void takeOne(int worker) throws Exception {
    if (!tookOne(worker)) {
      throw wrong("take(" + worker + ") returned null, although that queue was never empty");
    }
  }

  void look(int worker) throws Exception {
    int size = queues.size(worker);
    if (size < 0) {
      throw wrong("size(" + worker + ") returned " + size);
    }
  }

  void balance(int worker, int other) throws Exception {
    queues.balance(worker, other);
  }

  // The remaining operations are called while no other call is under way.

  void expect(int worker, int size) throws Exception {
    if (queues.size(worker) != size) {
      throw wrong("size(" + worker + ") returned " + queues.size(worker) + ", but that queue should hold " + size);
    }
  }

  void balanceAlone(int worker, int other) throws Exception {
    int[] before = sizes();
    queues.balance(worker, other);
    int[] after = sizes();
    for (int third = 0; third < workers; third++) {
      if (third != worker && third != other && before[third] != after[third]) {
        throw wrong("balance(" + worker + ", " + other + ") changed the size of queue " + third);
      }
    }
    if (before[worker] + before[other] != after[worker] + after[other]) {
      throw wrong(change(worker, other, before, after));
    }
  }

  void evenOut(int rounds) throws Exception {
    for (int round = 0; round < rounds; round++) {
      for (int pair = 0; pair < workers * workers; pair++) {
        int worker = pair / workers;
        int other = pair % workers;
        // Each pair meets once in a round. In turn, the lower and the higher number asks.
        if (worker != other && worker < other == ((round + worker + other) % 2 == 0)) {
          int[] before = sizes();
          queues.balance(worker, other);
          int[] after = sizes();
          if (Math.abs(after[worker] - after[other]) > THRESHOLD) {
            throw new AssertionError("wrong-algorithm: " + change(worker, other, before, after)
                + "; they may differ by at most " + THRESHOLD);
          }
        }
      }
    }
  }

  void drain() throws Exception {
    int[] sizes = sizes();
    for (int worker = 0; worker < workers; worker++) {
      int taken = 0;
      while (tookOne(worker)) {
        taken++;
      }
      if (taken != sizes[worker]) {
        throw wrong("size(" + worker + ") returned " + sizes[worker] + ", but take(" + worker + ") then gave " + taken
            + " tasks");
      }
    }
    if (ledger.waiting() > 0) {
      throw wrong("every queue is empty, but " + ledger.waiting() + " of the tasks never came out");
    }
  }

  private boolean tookOne(int worker) throws Exception {
    Object taken = queues.take(worker);
    if (taken == null) {
      return false;
    } else if (!(taken instanceof Task task)) {
      throw wrong("take(" + worker + ") returned something that was never added");
    } else if (!ledger.retire(task.number)) {
      throw wrong("take(" + worker + ") returned a task that had been taken before");
    }
    return true;
  }

  private int[] sizes() throws Exception {
    int[] sizes = new int[workers];
    for (int worker = 0; worker < workers; worker++) {
      sizes[worker] = queues.size(worker);
    }
    return sizes;
  }

  private static String change(int worker, int other, int[] before, int[] after) {
    return "balance(" + worker + ", " + other + ") found queues of " + before[worker] + " and " + before[other]
        + " tasks, and left them with " + after[worker] + " and " + after[other];
  }

  private static AssertionError wrong(String fault) {
    return new AssertionError("wrong-result: " + fault);
  }

  /** Knows which tasks have been added and not yet taken. */
  private static final class TaskLedger {
    private final BitSet waiting = new BitSet();
    private int issued;

    synchronized int issue() {
      waiting.set(issued);
      return issued++;
    }

    synchronized boolean retire(int number) {
      boolean wasWaiting = waiting.get(number);
      waiting.clear(number);
      return wasWaiting;
    }

    synchronized int waiting() {
      return waiting.cardinality();
    }
  }
}
