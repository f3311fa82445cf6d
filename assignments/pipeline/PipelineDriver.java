import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;

/** Hands the submission a source and stages that keep plain state, and checks what comes out. */
class PipelineDriver {
  private static final int COST = 500;

  private final int capacity;
  private Solution solution;

  PipelineDriver(int capacity) {
    this.capacity = capacity;
  }

  void run(int items, int stages) throws Exception {
    check(items, stages, place -> {});
  }

  void runCostlyStages(int items, int stages) throws Exception {
    check(items, stages, place -> work(place == 0 ? 0 : COST));
  }

  void runSlowLastStage(int items, int stages) throws Exception {
    LeadLedger ledger = new LeadLedger(stages);
    check(items, stages, place -> {
      ledger.began(place);
      work(place == stages ? COST : 0);
      Thread.yield();
    });
    for (int place = 0; place < stages; place++) {
      if (ledger.lead(place) > 3 * capacity + 6) {
        throw new AssertionError("wrong-algorithm: " + (place == 0 ? "the source" : "stage " + place) + " got "
            + ledger.lead(place) + " items ahead of stage " + (place + 1) + ", but a buffer holds only " + capacity);
      }
    }
  }

  /** The last stage stays in its first item until the one before has begun enough items to fill a buffer. */
  void runStalledLastStage(int items, int stages) throws Exception {
    CountDownLatch filled = new CountDownLatch(capacity);
    check(items, stages, place -> {
      if (place == stages - 1) {
        filled.countDown();
      } else if (place == stages) {
        try {
          filled.await();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    });
  }

  /** For each item, the source tells {@code visit} the number 0, and a stage its own number, from 1. */
  private void check(int items, int stages, IntConsumer visit) throws Exception {
    List<Integer> expected = new ArrayList<>();
    new Source(items, place -> {}).forEachRemaining(expected::add);
    List<UnaryOperator<Integer>> chain = new ArrayList<>();
    for (int number = 1; number <= stages; number++) {
      expected.replaceAll(new Stage(number, place -> {}));
      chain.add(new Stage(number, visit));
    }
    if (solution == null) {
      solution = new Solution(capacity);
    }
    Iterator<Integer> source = new Source(items, visit);
    List<?> actual = solution.run(source, chain);
    if (actual == null || actual.size() != items) {
      throw new AssertionError("wrong-result: the source had " + items + (items == 1 ? " item" : " items")
          + ", but run returned " + (actual == null ? "null" : "a list of " + actual.size()));
    }
    for (int i = 0; i < items; i++) {
      if (!expected.get(i).equals(actual.get(i))) {
        throw new AssertionError("wrong-result: result " + i + " is " + actual.get(i) + ", but should be "
            + expected.get(i) + "; every stage must get every item once, in order");
      }
    }
  }

  private static int work(int rounds) {
    int value = 1;
    for (int i = 0; i < rounds; i++) {
      value = 31 * value + i;
    }
    return value;
  }

  /** Gives -1, 0, 0, 1, 1 and so on. */
  private static final class Source implements Iterator<Integer> {
    private final int items;
    private final IntConsumer visit;
    private int given;

    Source(int items, IntConsumer visit) {
      this.items = items;
      this.visit = visit;
    }

    @Override
    public boolean hasNext() {
      return given < items;
    }

    @Override
    public Integer next() {
      if (!hasNext()) {
        throw new NoSuchElementException("the source has no more items");
      }
      visit.accept(0);
      return ++given / 2 - 1;
    }
  }

  /** Its result depends on all the items so far, and on their order. */
  private static final class Stage implements UnaryOperator<Integer> {
    private final int number;
    private final IntConsumer visit;
    private int runningTotal;

    Stage(int number, IntConsumer visit) {
      this.number = number;
      this.visit = visit;
    }

    @Override
    public Integer apply(Integer item) {
      visit.accept(number);
      runningTotal = (3 * runningTotal + (number + 1) * item + 7) % 101;
      return runningTotal;
    }
  }

  /** How far the source and each stage have been ahead of the next stage, at most. */
  private static final class LeadLedger {
    private final int[] begun;
    private final int[] leads;

    LeadLedger(int stages) {
      begun = new int[stages + 1];
      leads = new int[stages];
    }

    synchronized void began(int place) {
      begun[place]++;
      if (place < leads.length) {
        leads[place] = Math.max(leads[place], begun[place] - begun[place + 1]);
      }
    }

    synchronized int lead(int place) {
      return leads[place];
    }
  }
}
