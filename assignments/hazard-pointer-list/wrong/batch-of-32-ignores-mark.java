// expect: not-linearizable
// The check after an announcement ignores the mark, and nodes come back only in batches of 32.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class HazardPointerList<T> {
  static final class Node {
    int key;
    final AtomicMarkableReference<Node> next = new AtomicMarkableReference<>(null, false);
  }

  static final class Window {
    final Node pred, curr, succ;

    Window(Node p, Node c, Node s) {
      pred = p;
      curr = c;
      succ = s;
    }
  }

  final Node head = new Node();
  final AtomicReferenceArray<Node> hp;
  final int R;
  final ThreadLocal<ArrayList<Node>> retired = ThreadLocal.withInitial(ArrayList::new),
      pool = ThreadLocal.withInitial(ArrayList::new);

  public HazardPointerList(int threads) {
    hp = new AtomicReferenceArray<>(2 * threads);
    R = 32;
  }

  Window find(int key) {
    int b = 2 * ThreadID.get();
    boolean[] m = {false};
    retry:
    while (true) {
      Node pred = head, curr = head.next.getReference();
      while (true) {
        if (curr == null) return new Window(pred, null, null);
        hp.set(b, curr);
        if (pred.next.get(m) != curr) continue retry;
        Node succ = curr.next.get(m);
        if (m[0]) {
          if (!pred.next.compareAndSet(curr, succ, false, false)) continue retry;
          retire(curr);
        } else {
          if (curr.key >= key) return new Window(pred, curr, succ);
          pred = curr;
          hp.set(b + 1, curr);
        }
        curr = succ;
      }
    }
  }

  void clear() {
    int b = 2 * ThreadID.get();
    hp.set(b, null);
    hp.set(b + 1, null);
  }

  void retire(Node n) {
    ArrayList<Node> r = retired.get();
    r.add(n);
    if (r.size() < R) return;
    Set<Node> seen = new HashSet<>();
    for (int i = 0; i < hp.length(); i++) seen.add(hp.get(i));
    for (Iterator<Node> it = r.iterator(); it.hasNext(); ) {
      Node x = it.next();
      if (!seen.contains(x)) {
        it.remove();
        pool.get().add(x);
      }
    }
  }

  public boolean add(T x) {
    int key = x.hashCode();
    ArrayList<Node> p = pool.get();
    Node n = p.isEmpty() ? new Node() : p.remove(p.size() - 1);
    n.key = key;
    try {
      while (true) {
        Window w = find(key);
        if (w.curr != null && w.curr.key == key) {
          p.add(n);
          return false;
        }
        n.next.set(w.curr, false);
        if (w.pred.next.compareAndSet(w.curr, n, false, false)) return true;
      }
    } finally {
      clear();
    }
  }

  public boolean remove(T x) {
    int key = x.hashCode();
    try {
      while (true) {
        Window w = find(key);
        if (w.curr == null || w.curr.key != key) return false;
        if (!w.curr.next.compareAndSet(w.succ, w.succ, false, true)) continue;
        if (w.pred.next.compareAndSet(w.curr, w.succ, false, false)) retire(w.curr);
        else find(key);
        return true;
      }
    } finally {
      clear();
    }
  }

  public boolean contains(T x) {
    try {
      Window w = find(x.hashCode());
      return w.curr != null && w.curr.key == x.hashCode();
    } finally {
      clear();
    }
  }
}
