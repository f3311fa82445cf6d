/** Gives the submission an object that records the order of its calls. */
class DigitLogDriver {
  private final Solution universal;

  DigitLogDriver(int threads) throws Exception {
    universal = new Solution(threads, new Digits(0));
  }

  int apply(int thread, int digit) throws Exception {
    return universal.apply(thread, digit);
  }

  /** Appends each invocation to a number, and keeps the last nine digits. */
  private static final class Digits implements SequentialObject {
    private int digits;

    Digits(int digits) {
      this.digits = digits;
    }

    @Override
    public int apply(int invocation) {
      digits = digits % 100_000_000 * 10 + invocation;
      return digits;
    }

    @Override
    public SequentialObject copy() {
      return new Digits(digits);
    }
  }
}
