import java.util.concurrent.Semaphore;

/**
 * A Hoare monitor that passes a baton. There is one permit among all the semaphores, and the thread
 * inside chooses in which line to put it.
 *
 * <p>Callers: any threads. Progress: signallers go before newcomers; within a line there is no order.
 * Ordering: only the thread inside touches the counts, and each hand-over is a release and an acquire.
 */
public class HoareMonitor {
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
    waitIn(waiters[condition], next());
  }

  public void signal(int condition) {
    if (waiters[condition].length > 0) {
      waitIn(signallers, waiters[condition].turn);
    }
  }

  private Semaphore next() {
    return signallers.length > 0 ? signallers.turn : entry;
  }

  /** Joins the line before passing the baton, so that the next thread inside knows of this one. */
  private static void waitIn(Line line, Semaphore successor) {
    line.length++;
    successor.release();
    line.turn.acquireUninterruptibly();
    line.length--;
  }
}
