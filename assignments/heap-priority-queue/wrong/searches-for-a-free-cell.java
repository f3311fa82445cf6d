// expect: wrong-algorithm
// Each insert looks through all the cells that are taken, to find the first free one.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

public class TopDownHeap<E> {
  private record Ranked<E>(E value, int rank) {}

  private static final class Slot<E> {
    final ReentrantLock lock = new ReentrantLock();
    final Condition filled = lock.newCondition();
    Ranked<E> content;
  }

  private final Slot<E>[] slots;
  private final List<Integer> taken = new ArrayList<>();
  private int size;

  @SuppressWarnings("unchecked")
  public TopDownHeap(int capacity) {
    slots = new Slot[capacity + 1];
    for (int i = 1; i <= capacity; i++) {
      slots[i] = new Slot<>();
    }
  }

  public void insert(E value, int rank) {
    Ranked<E> carried = new Ranked<>(value, rank);
    Slot<E> slot = slots[1];
    slot.lock.lock();
    int goal = nextFree();
    for (int shift = 30 - Integer.numberOfLeadingZeros(goal); shift >= 0; shift--) {
      if (carried.rank() < slot.content.rank()) {
        Ranked<E> displaced = slot.content;
        slot.content = carried;
        carried = displaced;
      }
      Slot<E> child = slots[goal >> shift];
      child.lock.lock();
      slot.lock.unlock();
      slot = child;
    }
    slot.content = carried;
    slot.filled.signal();
    slot.lock.unlock();
  }

  private int nextFree() {
    int free = 1;
    for (int number : taken) {
      free = Math.max(free, number + 1);
    }
    taken.add(free);
    size++;
    return free;
  }

  public E deleteMin() {
    Slot<E> root = slots[1];
    root.lock.lock();
    if (size == 0) {
      root.lock.unlock();
      return null;
    }
    taken.remove(size - 1);
    E least = root.content.value();
    Ranked<E> last = takeFrom(slots[size--]);
    if (size == 0) {
      root.lock.unlock();
    } else {
      root.content = last;
      sink(1);
    }
    return least;
  }

  // The insert that is to fill this slot may still be on its way down.
  private Ranked<E> takeFrom(Slot<E> slot) {
    slot.lock.lock();
    while (slot.content == null) {
      slot.filled.awaitUninterruptibly();
    }
    Ranked<E> content = slot.content;
    slot.content = null;
    slot.lock.unlock();
    return content;
  }

  private void sink(int at) {
    int best = at;
    for (int child = 2 * at; child <= 2 * at + 1 && child < slots.length; child++) {
      slots[child].lock.lock();
      Ranked<E> content = slots[child].content;
      int loser = child;
      if (content != null && content.rank() < slots[best].content.rank()) {
        loser = best;
        best = child;
      }
      if (loser != at) {
        slots[loser].lock.unlock();
      }
    }
    Ranked<E> sinking = slots[at].content;
    slots[at].content = slots[best].content;
    slots[best].content = sinking;
    slots[at].lock.unlock();
    if (best != at) {
      sink(best);
    }
  }
}
