// expect: not-lock-free
// All threads share one pool, behind a spin lock.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReferenceArray;

public class HazardPointerList<T> {
  private static final class Node {
    final AtomicMarkableReference<Node> next = new AtomicMarkableReference<>(null, false);
    int key;
  }

  private static final class Local {
    Node before;
    Node node;
  }

  private final List<Node> retired = new ArrayList<>();
  private final AtomicBoolean busy = new AtomicBoolean();
  private final Node head = new Node();
  private final AtomicReferenceArray<Node> hazards;
  private final ThreadLocal<Local> locals = ThreadLocal.withInitial(Local::new);

  public HazardPointerList(int threads) {
    hazards = new AtomicReferenceArray<>(2 * threads);
  }

  public boolean add(T item) {
    Local local = locals.get();
    while (!search(local, item.hashCode())) {
      Node fresh = obtain();
      fresh.key = item.hashCode();
      fresh.next.set(local.node, false);
      if (local.before.next.compareAndSet(local.node, fresh, false, false)) {
        return true;
      }
      retire(fresh);
    }
    return false;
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
          retire(node);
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

  private void lockPool() {
    while (busy.getAndSet(true)) {
      Thread.onSpinWait();
    }
  }

  private void retire(Node node) {
    lockPool();
    retired.add(node);
    busy.set(false);
  }

  private Node obtain() {
    Node found = null;
    lockPool();
    for (int i = retired.size() - 1; i >= 0 && found == null; i--) {
      found = isAnnounced(retired.get(i)) ? null : retired.remove(i);
    }
    busy.set(false);
    return found == null ? new Node() : found;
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
