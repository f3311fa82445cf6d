// expect: not-linearizable
// An add that has lost a race finds its place again, but does not look whether the item is now there.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class HazardPointerList<T> {
  private static final class Node {
    final AtomicMarkableReference<Node> next = new AtomicMarkableReference<>(null, false);
    int key;
  }

  private static final class Local {
    final List<Node> retired = new ArrayList<>();
    Node before;
    Node node;
  }

  private final Node head = new Node();
  private final AtomicReferenceArray<Node> hazards;
  private final ThreadLocal<Local> locals = ThreadLocal.withInitial(Local::new);

  public HazardPointerList(int threads) {
    hazards = new AtomicReferenceArray<>(2 * threads);
  }

  public boolean add(T item) {
    Local local = locals.get();
    if (search(local, item.hashCode())) {
      return false;
    }
    while (true) {
      Node fresh = obtain(local);
      fresh.key = item.hashCode();
      fresh.next.set(local.node, false);
      if (local.before.next.compareAndSet(local.node, fresh, false, false)) {
        return true;
      }
      local.retired.add(fresh);
      search(local, item.hashCode());
    }
  }

  public boolean remove(T item) {
    Local local = locals.get();
    while (search(local, item.hashCode())) {
      Node after = local.node.next.getReference();
      if (local.node.next.compareAndSet(after, after, false, true)) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(T item) {
    return search(locals.get(), item.hashCode());
  }

  private boolean search(Local local, int key) {
    int slot = 2 * ThreadID.get();
    local.before = head;
    while (true) {
      Node node = local.before.next.getReference();
      hazards.set(slot, node);
      if (!isLinked(local.before, node)) {
        local.before = head;
      } else if (node != null && node.next.isMarked()) {
        if (local.before.next.compareAndSet(node, node.next.getReference(), false, false)) {
          local.retired.add(node);
        }
      } else if (node != null && node.key < key) {
        local.before = node;
        slot ^= 1;
      } else {
        local.node = node;
        return node != null && node.key == key;
      }
    }
  }

  private static boolean isLinked(Node before, Node node) {
    boolean[] marked = new boolean[1];
    return before.next.get(marked) == node && !marked[0];
  }

  private Node obtain(Local local) {
    for (int i = local.retired.size() - 1; i >= 0; i--) {
      if (!isAnnounced(local.retired.get(i))) {
        return local.retired.remove(i);
      }
    }
    return new Node();
  }

  private boolean isAnnounced(Node node) {
    for (int slot = 0; slot < hazards.length(); slot++) {
      if (hazards.get(slot) == node) {
        return true;
      }
    }
    return false;
  }
}
