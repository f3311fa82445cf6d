/** The dining philosophers. The handout says what you may use and what is graded. */
public class DiningTable {
  // You may model the forks, or only who is eating.

  public DiningTable(int seats) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void pickUp(int seat) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void putDown(int seat) {
    throw new UnsupportedOperationException("not written yet");
  }
}
