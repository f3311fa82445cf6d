import java.util.function.Function;

/** Runs small transactions on the submission. Each one keeps cells 0 and 1 equal, and checks that it sees them so. */
class TransactionsDriver {
  private static final int MOST_RETRIES = 5;

  private final Solution memory;
  private final PauseLedger pause = new PauseLedger();

  TransactionsDriver(int cells) {
    memory = new Solution(cells);
  }

  int readBoth(int first) {
    BodyLedger books = new BodyLedger();
    return run(books, tx -> pair(tx, first, books));
  }

  int incrementBoth(int first) {
    BodyLedger books = new BodyLedger();
    return run(books, tx -> {
      int value = pair(tx, first, books) + 1;
      tx.write(first, value);
      tx.write(1 - first, value);
      return value;
    });
  }

  void setBoth(int value) {
    memory.atomically(tx -> {
      tx.write(1, value);
      tx.write(0, value);
      return null;
    });
  }

  void writeBothAndThrow() {
    try {
      memory.atomically(tx -> {
        tx.write(0, -1);
        tx.write(1, -2);
        tx.write(0, -3);
        throw new BodyFailed();
      });
    } catch (BodyFailed expected) {
      return;
    }
    throw new AssertionError("wrong-result: the body threw an exception, but atomically returned");
  }

  int read(int cell) {
    return memory.atomically(tx -> tx.read(cell));
  }

  void write(int cell, int value) {
    memory.atomically(tx -> {
      tx.write(cell, value);
      return null;
    });
  }

  /** Gives what it reads back after its own write. */
  int increment(int cell) {
    return memory.atomically(tx -> {
      tx.write(cell, tx.read(cell) + 1);
      return tx.read(cell);
    });
  }

  /** Reads one cell, twice, and writes another. */
  int copyPlusOne(int from, int to) {
    BodyLedger books = new BodyLedger();
    return run(books, tx -> {
      int value = tx.read(from);
      tx.write(to, value + 1);
      int again = tx.read(from);
      if (again != value) {
        books.note("not-linearizable: one run of a body read cell " + from + " as " + value + " and then as " + again
            + ", without writing it. A body must not see that, even if it is aborted later");
      }
      return value + 1;
    });
  }

  int awaitBoth(int first) {
    BodyLedger books = new BodyLedger();
    return run(books, tx -> {
      int value = pair(tx, first, books);
      if (value == 0) {
        retry(tx, books);
      }
      return value;
    });
  }

  /** Takes one from the first cell that is positive, and says which. It writes before it retries. */
  int takeFromEither(int first, int second) {
    BodyLedger books = new BodyLedger();
    return run(books, tx -> {
      int cell = tx.read(first) > 0 ? first : second;
      int left = tx.read(cell) - 1;
      tx.write(cell, left);
      if (left < 0) {
        retry(tx, books);
      }
      return cell;
    });
  }

  /** Counts its retries. It is only for scenarios in which the cell is written once. */
  void awaitPositive(int cell) {
    BodyLedger books = new BodyLedger();
    run(books, tx -> {
      if (tx.read(cell) == 0) {
        if (books.countRetry() <= MOST_RETRIES) {
          retry(tx, books);
        }
        books.note("wrong-algorithm: a body that called retry was run again " + MOST_RETRIES
            + " times, although cell " + cell + ", the only one that it reads, was still 0");
      }
      return 0;
    });
  }

  /** Increments the cell, but stays in its body until incrementAndResume has committed. */
  void pauseInBody(int cell) {
    memory.atomically(tx -> {
      tx.write(cell, tx.read(cell) + 1);
      while (!pause.isOver()) {
        Thread.yield();
      }
      return null;
    });
  }

  void incrementAndResume(int cell) {
    increment(cell);
    pause.end();
  }

  private int run(BodyLedger books, Function<Transaction, Integer> body) {
    try {
      return memory.atomically(tx -> books.hasFault() ? Integer.valueOf(0) : body.apply(tx));
    } finally {
      books.report();
    }
  }

  private static int pair(Transaction tx, int first, BodyLedger books) {
    int one = tx.read(first);
    int other = tx.read(1 - first);
    if (one != other) {
      books.note("not-linearizable: a body saw " + one + " in cell " + first + " and " + other + " in cell "
          + (1 - first) + ", but every transaction leaves them equal. A body must not see that, even if it is"
          + " aborted later");
    }
    return one;
  }

  private static void retry(Transaction tx, BodyLedger books) {
    tx.retry();
    books.note("wrong-result: retry returned to the body that called it");
  }

  private static final class BodyFailed extends RuntimeException {
    private static final long serialVersionUID = 1;

    BodyFailed() {
      super("thrown on purpose by the body of a transaction", null, false, false);
    }
  }

  /** What the runs of one body have seen. Only the thread of that call uses it. */
  private static final class BodyLedger {
    private String fault;
    private int retries;

    void note(String what) {
      fault = fault == null ? what : fault;
    }

    int countRetry() {
      return ++retries;
    }

    boolean hasFault() {
      return fault != null;
    }

    void report() {
      if (fault != null) {
        throw new AssertionError(fault);
      }
    }
  }

  private static final class PauseLedger {
    private boolean over;

    synchronized void end() {
      over = true;
    }

    synchronized boolean isOver() {
      return over;
    }
  }
}
