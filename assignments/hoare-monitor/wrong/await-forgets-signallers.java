// expect: deadlock
// await always opens the entry, even if a signaller is waiting.
import java.util.concurrent.Semaphore;

class HoareMonitor {
  private static final class Line {
    final Semaphore turn = new Semaphore(0);
    int length;
  }

  private final Semaphore entry = new Semaphore(1);
  private final Line signallers = new Line();
  private final Line[] waiters;

  public HoareMonitor(int conditions) {
    waiters = new Line[conditions];
    for (int i = 0; i < conditions; i++) {
      waiters[i] = new Line();
    }
  }

  public void enter() {
    entry.acquireUninterruptibly();
  }

  public void leave() {
    next().release();
  }

  public void await(int condition) {
    waitIn(waiters[condition], entry);
  }

  public void signal(int condition) {
    if (waiters[condition].length > 0) {
      waitIn(signallers, waiters[condition].turn);
    }
  }

  private Semaphore next() {
    return signallers.length > 0 ? signallers.turn : entry;
  }

  private static void waitIn(Line line, Semaphore successor) {
    line.length++;
    successor.release();
    line.turn.acquireUninterruptibly();
    line.length--;
  }
}
