/** A lock that spins, then parks. The handout says what you may use and what is graded. */
public class SpinThenParkLock {
  // A thread that unlocks must be able to find a thread that has parked.

  public void lock() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
