// Each balancer has a spin lock, as in the first implementations.

import java.util.concurrent.atomic.AtomicIntegerArray;

public class CountingNetwork {
  private final int width;

  private final AtomicIntegerArray balancers;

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
      wire = balance(layer++, wire, wire ^ (block - 1));
      for (int distance = block / 4; distance > 0; distance /= 2) {
        wire = balance(layer++, wire, wire ^ distance);
      }
    }
    return wire + width * exits.getAndIncrement(wire);
  }

  private int balance(int layer, int wire, int partner) {
    int lower = Math.min(wire, partner);
    int passed;
    do {
      passed = balancers.getAndSet(layer * width + lower, -1);
    } while (passed == -1);
    balancers.set(layer * width + lower, 1 - passed);
    return passed % 2 == 0 ? lower : Math.max(wire, partner);
  }
}
