// expect: deadlock
// add overwrites a marked upper link, in a list whose 17 levels make every schedule long.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public final class LockFreeSkipList<T> {
  static final int MAX_LEVEL = 16;
  final Node<T> head = new Node<>(Integer.MIN_VALUE, MAX_LEVEL),
      tail = new Node<>(Integer.MAX_VALUE, MAX_LEVEL);

  static final class Node<T> {
    final int key, top;
    final AtomicMarkableReference<Node<T>>[] next;

    @SuppressWarnings("unchecked")
    Node(int k, int h) {
      key = k;
      top = h;
      next = new AtomicMarkableReference[h + 1];
      for (int i = 0; i <= h; i++) next[i] = new AtomicMarkableReference<>(null, false);
    }
  }

  public LockFreeSkipList() {
    for (int i = 0; i <= MAX_LEVEL; i++) head.next[i].set(tail, false);
  }

  int randomLevel() {
    int l = 0;
    while (l < MAX_LEVEL && Math.random() < 0.5) l++;
    return l;
  }

  @SuppressWarnings("unchecked")
  public boolean add(T x) {
    int top = randomLevel();
    Node<T>[] preds = new Node[MAX_LEVEL + 1], succs = new Node[MAX_LEVEL + 1];
    while (true) {
      if (find(x, preds, succs)) return false;
      Node<T> n = new Node<>(x.hashCode(), top);
      for (int l = 0; l <= top; l++) n.next[l].set(succs[l], false);
      if (!preds[0].next[0].compareAndSet(succs[0], n, false, false)) continue;
      for (int l = 1; l <= top; l++)
        while (true) {
          n.next[l].set(succs[l], false);
          if (preds[l].next[l].compareAndSet(succs[l], n, false, false)) break;
          find(x, preds, succs);
        }
      return true;
    }
  }

  @SuppressWarnings("unchecked")
  public boolean remove(T x) {
    Node<T>[] preds = new Node[MAX_LEVEL + 1], succs = new Node[MAX_LEVEL + 1];
    if (!find(x, preds, succs)) return false;
    Node<T> v = succs[0], s;
    boolean[] m = {false};
    for (int l = v.top; l >= 1; l--) {
      s = v.next[l].get(m);
      while (!m[0]) {
        v.next[l].attemptMark(s, true);
        s = v.next[l].get(m);
      }
    }
    s = v.next[0].get(m);
    while (true) {
      boolean mine = v.next[0].compareAndSet(s, s, false, true);
      s = v.next[0].get(m);
      if (mine) {
        find(x, preds, succs);
        return true;
      } else if (m[0]) return false;
    }
  }

  boolean find(T x, Node<T>[] preds, Node<T>[] succs) {
    int key = x.hashCode();
    boolean[] m = {false};
    Node<T> pred, curr = null, succ;
    retry:
    while (true) {
      pred = head;
      for (int l = MAX_LEVEL; l >= 0; l--) {
        curr = pred.next[l].getReference();
        while (true) {
          succ = curr.next[l].get(m);
          while (m[0]) {
            if (!pred.next[l].compareAndSet(curr, succ, false, false)) continue retry;
            curr = pred.next[l].getReference();
            succ = curr.next[l].get(m);
          }
          if (curr.key < key) {
            pred = curr;
            curr = succ;
          } else break;
        }
        preds[l] = pred;
        succs[l] = curr;
      }
      return curr.key == key;
    }
  }

  public boolean contains(T x) {
    int key = x.hashCode();
    boolean[] m = {false};
    Node<T> pred = head, curr = null, succ;
    for (int l = MAX_LEVEL; l >= 0; l--) {
      curr = pred.next[l].getReference();
      while (true) {
        succ = curr.next[l].get(m);
        while (m[0]) {
          curr = succ;
          succ = curr.next[l].get(m);
        }
        if (curr.key < key) {
          pred = curr;
          curr = succ;
        } else break;
      }
    }
    return curr.key == key;
  }
}
