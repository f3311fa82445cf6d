// The periodic network as linked objects, with compare-and-set toggles and a random input wire.

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

public class PeriodicCounter {
  private interface Wire {
    long follow();
  }

  private static final class Balancer implements Wire {
    private final AtomicBoolean north = new AtomicBoolean(true);
    private final Wire upper;
    private final Wire lower;

    Balancer(Wire upper, Wire lower) {
      this.upper = upper;
      this.lower = lower;
    }

    @Override
    public long follow() {
      boolean was;
      do {
        was = north.get();
      } while (!north.compareAndSet(was, !was));
      return (was ? upper : lower).follow();
    }
  }

  private final Wire[] inputs;

  public PeriodicCounter(int width) {
    inputs = new Wire[width];
    for (int i = 0; i < width; i++) {
      AtomicLong next = new AtomicLong(i);
      inputs[i] = () -> next.getAndAdd(width);
    }
    for (int blocks = 1; blocks < width; blocks *= 2) {
      prependBlock(0, width - 1);
    }
  }

  private void prependBlock(int first, int last) {
    if (first < last) {
      prependBlock(first, (first + last) / 2);
      prependBlock((first + last) / 2 + 1, last);
      for (int i = first, j = last; i < j; i++, j--) {
        inputs[i] = inputs[j] = new Balancer(inputs[i], inputs[j]);
      }
    }
  }

  public long next() {
    return inputs[ThreadLocalRandom.current().nextInt(inputs.length)].follow();
  }
}
