// expect: not-linearizable
// A reader ignores what it returned last, so it can follow a regular cell back to the old value.

import java.util.ArrayList;
import java.util.List;

public class AtomicRegister<T> {
  private record Stamped<T>(long stamp, T value) {}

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
    Stamped<T> best = null;
    for (RegularCell<Stamped<T>> cell : me.incoming) {
      Stamped<T> heard = cell.read();
      if (best == null || heard.stamp() > best.stamp()) {
        best = heard;
      }
    }
    if (best != me.newest) {
      me.announce(best);
    }
    return best.value();
  }
}
