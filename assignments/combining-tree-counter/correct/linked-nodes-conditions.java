// Linked nodes with a lock, a condition and a gate each. The root is a node, and the path is a stack.

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

public class Combiner {
  private static final class Junction {
    final Junction up;
    final ReentrantLock lock = new ReentrantLock();
    final Condition changed = lock.newCondition();
    int visitors;
    boolean shut;
    boolean served;
    long own;
    long guest;
    long value;

    Junction(Junction up) {
      this.up = up;
    }

    long when(BooleanSupplier ready, LongSupplier action) {
      lock.lock();
      try {
        while (!ready.getAsBoolean()) {
          changed.awaitUninterruptibly();
        }
        changed.signalAll();
        return action.getAsLong();
      } finally {
        lock.unlock();
      }
    }

    boolean leads() {
      return 1 == when(() -> !shut && visitors < 2, () -> {
        shut = visitors == 1;
        return up == null ? 0 : ++visitors;
      });
    }

    long merge(long amount) {
      return when(() -> !shut, () -> {
        shut = true;
        own = amount;
        return visitors == 2 ? own + guest : own;
      });
    }

    long apply(long amount) {
      if (up == null) {
        return when(() -> true, () -> (value += amount) - amount);
      }
      when(() -> true, () -> {
        shut = false;
        return guest = amount;
      });
      return when(() -> served, () -> {
        served = shut = false;
        visitors = 0;
        return value;
      });
    }

    void share(long base) {
      when(() -> true, () -> {
        served = shut = visitors == 2;
        visitors = served ? 2 : 0;
        return value = base + own;
      });
    }
  }

  private final Junction[] tree;

  public Combiner(int width) {
    tree = new Junction[width - 1];
    for (int i = 0; i < tree.length; i++) {
      tree[i] = new Junction(i == 0 ? null : tree[(i - 1) / 2]);
    }
  }

  public long fetchAndIncrement(int id) {
    Junction leaf = tree[tree.length - 1 - id / 2];
    Junction top = leaf;
    while (top.leads()) {
      top = top.up;
    }
    Deque<Junction> path = new ArrayDeque<>();
    long amount = 1;
    for (Junction junction = leaf; junction != top; junction = junction.up) {
      amount = junction.merge(amount);
      path.push(junction);
    }
    long base = top.apply(amount);
    while (!path.isEmpty()) {
      path.pop().share(base);
    }
    return base;
  }
}
