/** A counting network. The handout says what you may use and what is graded. */
public class CountingNetwork {
  // You need layers of balancers, and a counter on each output wire.

  public CountingNetwork(int width) {}

  public int getAndIncrement() {
    throw new UnsupportedOperationException("not written yet");
  }
}
