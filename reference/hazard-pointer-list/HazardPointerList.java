import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * A set as a sorted linked list that reuses its nodes, after Michael. A search holds on to two
 * neighbours by announcing them in its thread's two hazard pointers.
 *
 * <p>Callers: threads with ids below {@code threads}. Progress: lock-free. Ordering: a key is read
 * only while its node is announced, and written only after a scan has found no such announcement.
 */
public class HazardPointerList<T> {
  private static final class Node {
    final AtomicMarkableReference<Node> next = new AtomicMarkableReference<>(null, false);
    int key;
  }

  // What belongs to one thread: the nodes it has unlinked, and where its last search ended.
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
    while (!search(local, item.hashCode())) {
      Node fresh = obtain(local);
      fresh.key = item.hashCode();
      fresh.next.set(local.node, false);
      if (local.before.next.compareAndSet(local.node, fresh, false, false)) {
        return true;
      }
      local.retired.add(fresh);
    }
    return false;
  }

  public boolean remove(T item) {
    Local local = locals.get();
    while (search(local, item.hashCode())) {
      Node after = local.node.next.getReference();
      // The mark is the removal. The next search that passes unlinks the node.
      if (local.node.next.compareAndSet(after, after, false, true)) {
        return true;
      }
    }
    return false;
  }

  public boolean contains(T item) {
    return search(locals.get(), item.hashCode());
  }

  // Whether the key is present. The two nodes that it ends on stay announced.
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
        // The slots swap roles. A node copied from one to the other could slip past a scan.
        slot ^= 1;
      } else {
        local.node = node;
        return node != null && node.key == key;
      }
    }
  }

  // A marked node keeps its link after it has left the list, so such a link proves nothing.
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
