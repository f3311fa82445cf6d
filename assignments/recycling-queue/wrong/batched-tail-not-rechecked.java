// expect: not-linearizable
// enq announces the tail without reading it again, and nodes come back only in batches.
package q;

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class HpQueue<E> {
  static final class Node<E> {
    E item;
    final AtomicReference<Node<E>> next = new AtomicReference<>();
  }

  final class Rec {
    volatile Node<E> a, b;
    Rec link;
    final List<Node<E>> retired = new ArrayList<>();
    final Deque<Node<E>> free = new ArrayDeque<>();
  }

  final AtomicReference<Rec> recs = new AtomicReference<>();
  final ThreadLocal<Rec> me =
      ThreadLocal.withInitial(
          () -> {
            Rec r = new Rec();
            do {
              r.link = recs.get();
            } while (!recs.compareAndSet(r.link, r));
            return r;
          });
  final AtomicReference<Node<E>> head = new AtomicReference<>(new Node<>()),
      tail = new AtomicReference<>(head.get());

  public void enqueue(E x) {
    Rec r = me.get();
    Node<E> n = r.free.isEmpty() ? new Node<>() : r.free.removeLast();
    n.item = x;
    n.next.set(null);
    for (; ; ) {
      Node<E> t = tail.get();
      r.a = t;
      Node<E> s = t.next.get();
      if (s != null) {
        tail.compareAndSet(t, s);
        continue;
      }
      if (t.next.compareAndSet(null, n)) {
        tail.compareAndSet(t, n);
        r.a = null;
        return;
      }
    }
  }

  public E dequeue() {
    Rec r = me.get();
    for (; ; ) {
      Node<E> h = head.get();
      r.a = h;
      if (h != head.get()) continue;
      Node<E> t = tail.get(), s = h.next.get();
      r.b = s;
      if (h != head.get()) continue;
      if (s == null) {
        r.a = null;
        return null;
      }
      if (h == t) {
        tail.compareAndSet(t, s);
        continue;
      }
      if (head.compareAndSet(h, s)) {
        E x = s.item;
        r.a = r.b = null;
        r.retired.add(h);
        if (r.retired.size() >= 8) scan(r);
        return x;
      }
    }
  }

  void scan(Rec r) {
    Set<Node<E>> hp = new HashSet<>();
    for (Rec o = recs.get(); o != null; o = o.link) {
      hp.add(o.a);
      hp.add(o.b);
    }
    r.retired.removeIf(n -> !hp.contains(n) && r.free.add(n));
  }
}
