// expect: too-coarse
// Every call copies the array of bins, and all of them compete for one reference.
import java.util.concurrent.atomic.AtomicReference;

public class ArrayPriorityQueue<T> {
  private record Link(Object item, Link below) {}

  private final AtomicReference<Link[]> bins;

  public ArrayPriorityQueue(int range) {
    bins = new AtomicReference<>(new Link[range]);
  }

  public void add(T item, int score) {
    Link[] old;
    do {
      old = bins.get();
    } while (!replace(old, score, new Link(item, old[score])));
  }

  @SuppressWarnings("unchecked")
  public T removeMin() {
    while (true) {
      Link[] old = bins.get();
      int score = 0;
      while (score < old.length && old[score] == null) {
        score++;
      }
      if (score == old.length) {
        return null;
      } else if (replace(old, score, old[score].below())) {
        return (T) old[score].item();
      }
    }
  }

  private boolean replace(Link[] old, int score, Link top) {
    Link[] copy = old.clone();
    copy[score] = top;
    return bins.compareAndSet(old, copy);
  }
}
