/** A monitor with Hoare's signals. The handout says what you may use and what is graded. */
public class HoareMonitor {
  public HoareMonitor(int conditions) {
    // Threads wait in three kinds of places: at the entry, on a condition, and after a signal.
  }

  public void enter() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void leave() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void await(int condition) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void signal(int condition) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
