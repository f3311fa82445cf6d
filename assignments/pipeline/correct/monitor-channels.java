import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;

/** Stages are tasks of an executor, joined by monitors that can be closed. The caller feeds the first. */
class AssemblyLine<T> {
  private final int capacity;

  AssemblyLine(int capacity) {
    this.capacity = capacity;
  }

  List<T> run(Iterator<T> source, List<UnaryOperator<T>> stages) throws InterruptedException, ExecutionException {
    List<Channel> channels = new ArrayList<>();
    stages.forEach(stage -> channels.add(new Channel()));
    List<T> results = new ArrayList<>();
    List<Future<?>> running = new ArrayList<>();
    ExecutorService pool = Executors.newFixedThreadPool(stages.size());
    for (int i = 0; i < stages.size(); i++) {
      UnaryOperator<T> stage = stages.get(i);
      Channel in = channels.get(i);
      Channel out = i + 1 < stages.size() ? channels.get(i + 1) : null;
      running.add(pool.submit(() -> {
        for (T item = in.take(); item != null; item = in.take()) {
          if (out == null) {
            results.add(stage.apply(item));
          } else {
            out.put(stage.apply(item));
          }
        }
        if (out != null) {
          out.close();
        }
        return null;
      }));
    }
    pool.shutdown();
    while (source.hasNext()) {
      channels.get(0).put(source.next());
    }
    channels.get(0).close();
    for (Future<?> stage : running) {
      stage.get();
    }
    return results;
  }

  private class Channel {
    private final LinkedList<T> items = new LinkedList<>();
    private boolean closed;

    synchronized void put(T item) throws InterruptedException {
      while (items.size() == capacity) {
        wait();
      }
      items.add(item);
      notifyAll();
    }

    synchronized void close() {
      closed = true;
      notifyAll();
    }

    /** Null once the channel is closed and empty. */
    synchronized T take() throws InterruptedException {
      while (items.isEmpty() && !closed) {
        wait();
      }
      notifyAll();
      return items.poll();
    }
  }
}
