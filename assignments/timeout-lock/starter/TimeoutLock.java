import java.util.concurrent.TimeUnit;

/** A queue lock with a time limit. The handout says what you may use and what is graded. */
public class TimeoutLock {
  // A node must tell its successor one of three things: wait, go, or watch another node.

  public boolean tryLock(long time, TimeUnit unit) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void unlock() {
    throw new UnsupportedOperationException("not written yet");
  }
}
