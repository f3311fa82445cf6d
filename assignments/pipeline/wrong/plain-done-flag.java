// expect: data-race
// The flag that ends a buffer is a plain field.
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.UnaryOperator;

class Pipeline {
  private final int capacity;

  Pipeline(int capacity) {
    this.capacity = capacity;
  }

  <T> List<T> run(Iterator<T> source, List<UnaryOperator<T>> stages) {
    Link<T> first = new Link<>();
    new Thread(() -> {
      source.forEachRemaining(first::put);
      first.done = true;
    }).start();
    Link<T> last = first;
    for (UnaryOperator<T> stage : stages) {
      Link<T> in = last;
      Link<T> out = new Link<>();
      new Thread(() -> {
        for (T item = in.take(); item != null; item = in.take()) {
          out.put(stage.apply(item));
        }
        out.done = true;
      }).start();
      last = out;
    }
    List<T> results = new ArrayList<>();
    for (T item = last.take(); item != null; item = last.take()) {
      results.add(item);
    }
    return results;
  }

  private class Link<T> {
    private final Queue<T> items = new ArrayBlockingQueue<>(capacity);
    boolean done;

    void put(T item) {
      while (!items.offer(item)) {
        Thread.yield();
      }
    }

    T take() {
      T item = items.poll();
      while (item == null && !done) {
        Thread.yield();
        item = items.poll();
      }
      return item == null ? items.poll() : item;
    }
  }
}
