/** Philosophers who never starve. The handout says what you may use and what is graded. */
public class FairTable {
  // What stops a neighbour from eating again and again while this seat waits?

  public FairTable(int seats) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void pickUp(int seat) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void putDown(int seat) {
    throw new UnsupportedOperationException("not written yet");
  }
}
