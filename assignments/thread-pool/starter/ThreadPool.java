/** A fixed pool of worker threads. The handout says what you may use and what is graded. */
public class ThreadPool {
  public ThreadPool(int threads) {
    // Give every field its value before you start a worker.
  }

  public void execute(Runnable task) {
    throw new UnsupportedOperationException("not written yet");
  }

  public void shutdown() {
    throw new UnsupportedOperationException("not written yet");
  }

  public void awaitTermination() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
