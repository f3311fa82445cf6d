// After Pugh: the bottom level is the set, and each lane above is changed under one lock at a time.
// The only constructor takes the number of levels, and a node is promoted with chance one in four.
import java.util.Random;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.ReentrantLock;

public class Lanes {
  private static class Tower extends ReentrantLock {
    final int value;
    final AtomicReferenceArray<Tower> right;
    final ReentrantLock builder = new ReentrantLock();
    volatile int lowestGone = Integer.MAX_VALUE;

    Tower(int value, int height) {
      this.value = value;
      right = new AtomicReferenceArray<>(height);
    }
  }

  private final Random random = new Random();
  private final Tower first;

  public Lanes(int levels) {
    first = new Tower(Integer.MIN_VALUE, levels);
  }

  public boolean add(int value) {
    int height = 1;
    while (height < first.right.length() && random.nextInt(4) == 0) height++;
    Tower tower = new Tower(value, height);
    tower.builder.lock();
    try {
      for (int lane = 0; lane < height; lane++) {
        Tower left = lockLeftOf(value, lane);
        try {
          Tower next = left.right.get(lane);
          if (next != null && next.value == value) return false;
          tower.right.set(lane, next);
          left.right.set(lane, tower);
        } finally {
          left.unlock();
        }
      }
      return true;
    } finally {
      tower.builder.unlock();
    }
  }

  public boolean remove(int value) {
    Tower tower = walk(value, 0)[1];
    if (tower == null || tower.value != value) return false;
    tower.builder.lock();
    try {
      if (tower.lowestGone == 0) return false;
      for (int lane = tower.right.length() - 1; lane >= 0; lane--) {
        Tower left = lockLeftOf(value, lane);
        tower.lock();
        tower.lowestGone = lane;
        left.right.set(lane, tower.right.get(lane));
        tower.unlock();
        left.unlock();
      }
      return true;
    } finally {
      tower.builder.unlock();
    }
  }

  public boolean contains(int value) {
    Tower tower = walk(value, 0)[1];
    return tower != null && tower.value == value && tower.lowestGone > 0;
  }

  private Tower lockLeftOf(int value, int lane) {
    for (; ; ) {
      Tower[] pair = walk(value, lane);
      pair[0].lock();
      if (pair[0].lowestGone > lane && pair[0].right.get(lane) == pair[1]) return pair[0];
      pair[0].unlock();
    }
  }

  private Tower[] walk(int value, int lowest) {
    Tower left = first;
    Tower next = null;
    for (int lane = first.right.length() - 1; lane >= lowest; lane--) {
      while ((next = left.right.get(lane)) != null && next.value < value) left = next;
    }
    return new Tower[] {left, next};
  }
}
