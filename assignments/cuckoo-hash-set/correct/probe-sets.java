// Each place holds a few items. An add goes in first, and thins out a crowded place afterwards.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

public class CuckooHashSet<T> {
  private static final int CROWDED = 2;
  private static final int FULL = 4;
  private static final int ROUNDS = 6;

  private final int stripes;
  private final ReentrantLock[] locks;
  private volatile List<List<T>> places;

  public CuckooHashSet(int capacity) {
    stripes = capacity;
    locks = new ReentrantLock[2 * capacity];
    for (int i = 0; i < locks.length; i++) {
      locks[i] = new ReentrantLock();
    }
    places = emptyPlaces(2 * capacity);
  }

  public boolean add(T item) {
    while (true) {
      List<List<T>> seen;
      int side;
      int load;
      enter(item);
      try {
        if (place(0, item).contains(item) || place(1, item).contains(item)) {
          return false;
        }
        seen = places;
        side = place(0, item).size() <= place(1, item).size() ? 0 : 1;
        load = place(side, item).size();
        if (load < FULL) {
          place(side, item).add(item);
        }
      } finally {
        leave(item);
      }
      if (load == FULL || (load >= CROWDED && !thinOut(side, item))) {
        resize(seen);
      }
      if (load < FULL) {
        return true;
      }
    }
  }

  public boolean remove(T item) {
    enter(item);
    try {
      return place(0, item).remove(item) || place(1, item).remove(item);
    } finally {
      leave(item);
    }
  }

  public boolean contains(T item) {
    enter(item);
    try {
      return place(0, item).contains(item) || place(1, item).contains(item);
    } finally {
      leave(item);
    }
  }

  private boolean thinOut(int side, T newcomer) {
    for (int round = 0; round < ROUNDS; round++) {
      T oldest;
      enter(newcomer);
      try {
        if (place(side, newcomer).size() <= CROWDED) {
          return true;
        }
        oldest = place(side, newcomer).get(0);
      } finally {
        leave(newcomer);
      }
      enter(oldest);
      try {
        if (place(1 - side, oldest).size() == FULL) {
          return false;
        } else if (place(side, oldest).remove(oldest)) {
          side = 1 - side;
          place(side, oldest).add(oldest);
          newcomer = oldest;
        }
      } finally {
        leave(oldest);
      }
    }
    return false;
  }

  private void resize(List<List<T>> seen) {
    for (int i = 0; i < stripes; i++) {
      locks[2 * i].lock();
    }
    try {
      if (places == seen) {
        List<List<T>> larger = emptyPlaces(2 * seen.size());
        for (int i = 0; i < seen.size(); i++) {
          for (T item : seen.get(i)) {
            larger.get(index(i % 2, item, larger.size())).add(item);
          }
        }
        places = larger;
      }
    } finally {
      for (int i = 0; i < stripes; i++) {
        locks[2 * i].unlock();
      }
    }
  }

  private void enter(T item) {
    locks[index(0, item, locks.length)].lock();
    locks[index(1, item, locks.length)].lock();
  }

  private void leave(T item) {
    locks[index(0, item, locks.length)].unlock();
    locks[index(1, item, locks.length)].unlock();
  }

  private List<T> place(int side, T item) {
    List<List<T>> all = places;
    return all.get(index(side, item, all.size()));
  }

  // The two tables are interleaved: even indices are one, and odd ones the other.
  private static int index(int side, Object item, int length) {
    int hash = item.hashCode();
    return 2 * Math.floorMod(side == 0 ? hash : 31 * hash + (hash >> 3), length / 2) + side;
  }

  private List<List<T>> emptyPlaces(int length) {
    List<List<T>> empty = new ArrayList<>();
    while (empty.size() < length) {
      empty.add(new ArrayList<>());
    }
    return empty;
  }
}
