// The indexes are private to their sides. The slots themselves, with release stores, carry the news.
import java.util.concurrent.atomic.AtomicReferenceArray;

public class Channel<E> {
  private final AtomicReferenceArray<E> cells;
  private int in;
  private int out;

  public Channel(int size) {
    cells = new AtomicReferenceArray<>(size);
  }

  public void enq(E element) {
    while (cells.get(in) != null) {}
    cells.lazySet(in, element);
    in = (in + 1) % cells.length();
  }

  public E deq() {
    E element;
    do {
      element = cells.get(out);
    } while (element == null);
    cells.lazySet(out, null);
    out = (out + 1) % cells.length();
    return element;
  }
}
