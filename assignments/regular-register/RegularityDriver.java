import java.util.ArrayList;
import java.util.List;
import lockmark.driver.Ledger;

/** Checks each read against the last write before it, and the writes that it overlaps. */
class RegularityDriver {
  private static final int MOST_THREADS = 4;

  private final Solution register;
  private final Overlaps ledger = new Overlaps();

  RegularityDriver(int values) throws Exception {
    register = new Solution(values);
  }

  void write(int value) throws Exception {
    ledger.beginWrite(value);
    register.write(value);
    ledger.endWrite();
  }

  int read(int thread) throws Exception {
    ledger.beginRead(thread);
    int value = register.read();
    long allowed = ledger.endRead(thread);
    if (value < 0 || value >= Long.SIZE || (allowed >>> value & 1) == 0) {
      throw new AssertionError(
          "wrong-result: read returned " + value + ", but a regular register could only return "
              + spell(allowed) + " here");
    }
    return value;
  }

  private static String spell(long set) {
    List<String> values = new ArrayList<>();
    for (long rest = set; rest != 0; rest &= rest - 1) {
      values.add(Integer.toString(Long.numberOfTrailingZeros(rest)));
    }
    return String.join(" or ", values);
  }

  /** A set of values is a long, with one bit for each. */
  @Ledger
  private static final class Overlaps {
    /** By thread, what its read may return; empty between reads. */
    private final long[] allowed = new long[MOST_THREADS];

    private long written = 1;
    private long beingWritten;

    synchronized void beginWrite(int value) {
      beingWritten = 1L << value;
      for (int thread = 0; thread < allowed.length; thread++) {
        if (allowed[thread] != 0) {
          allowed[thread] |= beingWritten;
        }
      }
    }

    synchronized void endWrite() {
      written = beingWritten;
      beingWritten = 0;
    }

    synchronized void beginRead(int thread) {
      allowed[thread] = written | beingWritten;
    }

    synchronized long endRead(int thread) {
      long result = allowed[thread];
      allowed[thread] = 0;
      return result;
    }
  }
}
