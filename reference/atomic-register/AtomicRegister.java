import java.util.ArrayList;
import java.util.List;

/**
 * An atomic register from regular cells. A reader takes the newest value that it has heard of, and
 * passes it on to the other readers before it returns.
 *
 * <p>Callers: one writer, and readers with their own numbers. Progress: wait-free, in one pass over
 * the cells. Ordering: values are immutable, and travel only through cells.
 */
public class AtomicRegister<T> {
  private record Stamped<T>(long stamp, T value) {}

  /** The cells that one thread reads and writes, and the newest value that it knows. */
  private static final class Party<T> {
    final List<RegularCell<Stamped<T>>> incoming = new ArrayList<>();
    final List<RegularCell<Stamped<T>>> outgoing = new ArrayList<>();
    Stamped<T> newest;

    Party(T initial) {
      newest = new Stamped<>(0, initial);
    }

    void connectTo(Party<T> listener) {
      RegularCell<Stamped<T>> cell = new RegularCell<>(newest);
      outgoing.add(cell);
      listener.incoming.add(cell);
    }

    void announce(Stamped<T> news) {
      newest = news;
      for (RegularCell<Stamped<T>> cell : outgoing) {
        cell.write(news);
      }
    }
  }

  private final Party<T> writer;
  private final List<Party<T>> readers = new ArrayList<>();

  public AtomicRegister(int count, T initial) {
    writer = new Party<>(initial);
    for (int i = 0; i < count; i++) {
      Party<T> reader = new Party<>(initial);
      writer.connectTo(reader);
      for (Party<T> other : readers) {
        other.connectTo(reader);
        reader.connectTo(other);
      }
      readers.add(reader);
    }
  }

  public void write(T value) {
    writer.announce(new Stamped<>(writer.newest.stamp() + 1, value));
  }

  public T read(int reader) {
    Party<T> me = readers.get(reader);
    // Starting from what it knows keeps a reader from following a cell back to its old value.
    Stamped<T> best = me.newest;
    for (RegularCell<Stamped<T>> cell : me.incoming) {
      Stamped<T> heard = cell.read();
      if (heard.stamp() > best.stamp()) {
        best = heard;
      }
    }
    if (best != me.newest) {
      me.announce(best);
    }
    return best.value();
  }
}
