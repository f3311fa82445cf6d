import java.util.concurrent.Semaphore;

/**
 * Gives the submission an object that records the order of its calls. It also stages a contest:
 * before each move of one unlucky call, the other threads take turns to finish a whole call.
 */
class UniversalContestDriver {
  private static final int MOST_MOVES = 40;

  private final Contest contest;
  private final Solution universal;

  UniversalContestDriver(int threads) throws Exception {
    contest = new Contest(threads);
    universal = new Solution(threads, new Digits());
  }

  int apply(int thread, int digit) throws Exception {
    return universal.apply(thread, digit);
  }

  void applyUnluckily(int thread) throws Exception {
    ConsensusObject.beforeDecide = contest::move;
    contest.begin(thread);
    universal.apply(thread, 1);
    contest.end();
  }

  /** The same contest with a single rival, while the other threads make no call. */
  void applyAgainst(int thread, int rival) throws Exception {
    contest.onlyRival = rival;
    applyUnluckily(thread);
  }

  void keepApplying(int thread) throws Exception {
    while (contest.awaitTurn(thread)) {
      universal.apply(thread, 2);
      contest.endTurn();
    }
  }

  /** Called once nobody can move. A rival that waits for the unlucky call is for another check. */
  void endContest() {
    contest.end();
  }

  /** Appends each invocation to a number, and keeps the last nine digits. */
  private final class Digits implements SequentialObject {
    private int digits;

    @Override
    public int apply(int invocation) {
      contest.move();
      digits = digits % 100_000_000 * 10 + invocation;
      return digits;
    }

    @Override
    public SequentialObject copy() {
      Digits copy = new Digits();
      copy.digits = digits;
      return copy;
    }
  }

  /** Until it is over, only one thread runs at a time. Each waits for its turn on a semaphore. */
  private static final class Contest {
    private static final int ANY = -1;

    private final Semaphore[] turns;
    private int onlyRival = ANY;
    private Thread unlucky;
    private int unluckyId;
    private int rival;
    private int moves;
    private volatile boolean over;

    Contest(int threads) {
      turns = new Semaphore[threads];
      for (int i = 0; i < threads; i++) {
        turns[i] = new Semaphore(0);
      }
    }

    /** A rival goes first, so that there is something to catch up with. */
    void begin(int thread) {
      unlucky = Thread.currentThread();
      unluckyId = thread;
      letRivalFinishACall();
    }

    void move() {
      if (Thread.currentThread() != unlucky || over) {
        return;
      } else if (++moves > MOST_MOVES) {
        throw new AssertionError(
            "not-wait-free: thread " + unluckyId + " is still in one apply after " + MOST_MOVES
                + " calls of decide or of the sequential object's apply. Before each of them another"
                + " thread finished a whole call, so it can be overtaken for ever");
      }
      letRivalFinishACall();
    }

    private void letRivalFinishACall() {
      do {
        rival = (rival + 1) % turns.length;
      } while (rival == unluckyId || (onlyRival != ANY && rival != onlyRival));
      turns[rival].release();
      turns[unluckyId].acquireUninterruptibly();
    }

    boolean awaitTurn(int thread) {
      turns[thread].acquireUninterruptibly();
      return !over;
    }

    void endTurn() {
      turns[unluckyId].release();
    }

    void end() {
      over = true;
      for (Semaphore turn : turns) {
        turn.release();
      }
    }
  }
}
