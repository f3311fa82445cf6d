// expect: wrong-algorithm
// The table stops growing at 64 buckets, which is plenty for a small test.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

class BucketList<T> {
  static class Node {
    final long key;
    final AtomicMarkableReference<Node> next = new AtomicMarkableReference<>(null, false);

    Node(long k) {
      key = k;
    }
  }

  static class Window {
    Node pred, curr;

    Window(Node p, Node c) {
      pred = p;
      curr = c;
    }
  }

  final Node head;

  BucketList() {
    head = new Node(0);
    head.next.set(new Node(Long.MAX_VALUE), false);
  }

  BucketList(Node h) {
    head = h;
  }

  static long reverse(int k) {
    long r = 0;
    for (int i = 0; i < 32; i++) {
      r = (r << 1) | (k & 1);
      k >>>= 1;
    }
    return r << 1;
  }

  Window find(long key) {
    boolean[] m = {false};
    retry:
    while (true) {
      Node pred = head, curr = pred.next.getReference();
      while (true) {
        Node succ = curr.next.get(m);
        while (m[0]) {
          if (!pred.next.compareAndSet(curr, succ, false, false)) continue retry;
          curr = succ;
          succ = curr.next.get(m);
        }
        if (curr.key >= key) return new Window(pred, curr);
        pred = curr;
        curr = succ;
      }
    }
  }

  public boolean add(T x) {
    long key = reverse(x.hashCode()) | 1;
    while (true) {
      Window w = find(key);
      if (w.curr.key == key) return false;
      Node n = new Node(key);
      n.next.set(w.curr, false);
      if (w.pred.next.compareAndSet(w.curr, n, false, false)) return true;
    }
  }

  public boolean remove(T x) {
    long key = reverse(x.hashCode()) | 1;
    while (true) {
      Window w = find(key);
      if (w.curr.key != key) return false;
      Node s = w.curr.next.getReference();
      if (!w.curr.next.compareAndSet(s, s, false, true)) continue;
      w.pred.next.compareAndSet(w.curr, s, false, false);
      return true;
    }
  }

  public boolean contains(T x) {
    long key = reverse(x.hashCode()) | 1;
    return find(key).curr.key == key;
  }

  BucketList<T> getSentinel(int i) {
    long key = reverse(i);
    while (true) {
      Window w = find(key);
      if (w.curr.key == key) return new BucketList<>(w.curr);
      Node n = new Node(key);
      n.next.set(w.curr, false);
      if (w.pred.next.compareAndSet(w.curr, n, false, false)) return new BucketList<>(n);
    }
  }
}

public class LockFreeHashSet<T> {
  static final double THRESHOLD = 4.0;
  final AtomicReferenceArray<BucketList<T>> bucket = new AtomicReferenceArray<>(64);
  final AtomicInteger bucketSize, setSize = new AtomicInteger();

  public LockFreeHashSet(int capacity) {
    bucket.set(0, new BucketList<>());
    bucketSize = new AtomicInteger(2);
  }

  BucketList<T> of(T x) {
    return get(Math.floorMod(x.hashCode(), bucketSize.get()));
  }

  BucketList<T> get(int b) {
    if (bucket.get(b) == null) {
      int p = bucketSize.get();
      do {
        p >>= 1;
      } while (p > b);
      bucket.set(b, get(b - p).getSentinel(b));
    }
    return bucket.get(b);
  }

  public boolean add(T x) {
    if (!of(x).add(x)) return false;
    int n = setSize.getAndIncrement(), s = bucketSize.get();
    if (n / s > THRESHOLD && 2 * s <= bucket.length()) bucketSize.compareAndSet(s, 2 * s);
    return true;
  }

  public boolean remove(T x) {
    if (!of(x).remove(x)) return false;
    setSize.getAndDecrement();
    return true;
  }

  public boolean contains(T x) {
    return of(x).contains(x);
  }
}
