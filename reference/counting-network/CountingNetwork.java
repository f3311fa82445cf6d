import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * The bitonic counting network of Aspnes, Herlihy and Shavit. Its wires run straight, and a
 * balancer joins two whose numbers differ by a mask.
 *
 * <p>Callers: threads with ids below the width. Progress: wait-free. Ordering: all state is atomic.
 * The counter is quiescently consistent, and not linearizable.
 */
public class CountingNetwork {
  private final int width;

  /** How many calls have passed each balancer, by layer and by the lower of its two wires. */
  private final AtomicIntegerArray balancers;

  /** How many calls have left on each wire. */
  private final AtomicIntegerArray exits;

  public CountingNetwork(int width) {
    this.width = width;
    int stages = Integer.numberOfTrailingZeros(width);
    balancers = new AtomicIntegerArray(width * stages * (stages + 1) / 2);
    exits = new AtomicIntegerArray(width);
  }

  public int getAndIncrement() {
    int wire = ThreadID.get();
    int layer = 0;
    for (int block = 2; block <= width; block *= 2) {
      // Both halves of the block are steps. To merge them, pair each wire with its mirror image,
      // and then with wires ever closer to it.
      wire = balance(layer++, wire, wire ^ (block - 1));
      for (int distance = block / 4; distance > 0; distance /= 2) {
        wire = balance(layer++, wire, wire ^ distance);
      }
    }
    return wire + width * exits.getAndIncrement(wire);
  }

  /** Gives the two wires in turn, the one with the lower number first. */
  private int balance(int layer, int wire, int partner) {
    int lower = Math.min(wire, partner);
    int passed = balancers.getAndIncrement(layer * width + lower);
    return passed % 2 == 0 ? lower : Math.max(wire, partner);
  }
}
