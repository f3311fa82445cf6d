// Calls share a read lock and lock their bucket. A LongAdder keeps the size.
package hw.sets;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class MySet {
  private static class Bucket {
    final ArrayList<Integer> items = new ArrayList<>();
  }

  private final ReentrantReadWriteLock gate = new ReentrantReadWriteLock();
  private Bucket[] table;
  private final LongAdder n = new LongAdder();

  public MySet() {
    table = make(16);
  }

  static Bucket[] make(int k) {
    Bucket[] t = new Bucket[k];
    Arrays.setAll(t, i -> new Bucket());
    return t;
  }

  private boolean with(int x, java.util.function.Predicate<ArrayList<Integer>> f) {
    gate.readLock().lock();
    try {
      Bucket b = table[Math.floorMod(x, table.length)];
      synchronized (b) {
        return f.test(b.items);
      }
    } finally {
      gate.readLock().unlock();
    }
  }

  public boolean add(int x) {
    boolean[] big = {false};
    boolean r =
        with(
            x,
            l -> {
              if (l.contains(x)) return false;
              l.add(x);
              n.increment();
              big[0] = n.sum() > 2L * table.length;
              return true;
            });
    if (big[0]) {
      gate.writeLock().lock();
      try {
        if (n.sum() > 2L * table.length) {
          System.out.println("grow");
          Bucket[] t = make(table.length * 2);
          for (Bucket b : table) for (int y : b.items) t[Math.floorMod(y, t.length)].items.add(y);
          table = t;
        }
      } finally {
        gate.writeLock().unlock();
      }
    }
    return r;
  }

  public boolean remove(int x) {
    return with(
        x,
        l -> {
          boolean r = l.remove((Integer) x);
          if (r) n.decrement();
          return r;
        });
  }

  public boolean contains(int x) {
    return with(x, l -> l.contains(x));
  }
}
