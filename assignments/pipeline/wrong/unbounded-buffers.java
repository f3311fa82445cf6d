// expect: wrong-algorithm
// The buffers behind the stages have no bound, so a slow stage holds nobody back.
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.UnaryOperator;

class Pipeline {
  private interface Part {
    void run() throws InterruptedException;
  }

  private final int capacity;

  public Pipeline(int capacity) {
    this.capacity = capacity;
  }

  public <T> List<T> run(Iterator<T> source, List<UnaryOperator<T>> stages) throws InterruptedException {
    BlockingQueue<Optional<T>> first = new ArrayBlockingQueue<>(capacity);
    start(() -> feed(source, first));
    BlockingQueue<Optional<T>> last = first;
    for (UnaryOperator<T> stage : stages) {
      BlockingQueue<Optional<T>> in = last;
      BlockingQueue<Optional<T>> out = new LinkedBlockingQueue<>();
      start(() -> pass(in, stage, out));
      last = out;
    }
    List<T> results = new ArrayList<>();
    for (Optional<T> item = last.take(); item.isPresent(); item = last.take()) {
      results.add(item.get());
    }
    return results;
  }

  private static <T> void feed(Iterator<T> source, BlockingQueue<Optional<T>> out) throws InterruptedException {
    while (source.hasNext()) {
      out.put(Optional.of(source.next()));
    }
    out.put(Optional.empty());
  }

  private static <T> void pass(BlockingQueue<Optional<T>> in, UnaryOperator<T> stage, BlockingQueue<Optional<T>> out)
      throws InterruptedException {
    for (Optional<T> item = in.take(); item.isPresent(); item = in.take()) {
      out.put(item.map(stage));
    }
    out.put(Optional.empty());
  }

  private static void start(Part part) {
    new Thread(() -> {
      try {
        part.run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }).start();
  }
}
