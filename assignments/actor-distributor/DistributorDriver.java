import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntUnaryOperator;

/** Plays the workers and the clients around the submission. */
class DistributorDriver {
  private static final int SHORT = 500;
  private static final int LONG = 12 * SHORT;
  private static final int TIMED = 300_000;

  /** An input is this much for each round of work that it takes, plus a smaller number that tells it from others. */
  private static final int ROUND = 1000;

  private final int workers;
  private final JobLedger ledger;
  private Actor distributor;
  private int nextId = 1;

  DistributorDriver(int workers) {
    this.workers = workers;
    ledger = new JobLedger(workers);
  }

  void send(int batches, int size) throws Exception {
    play(batches, size, 0, place -> 0);
  }

  void sendAndEmptyBatch(int batches, int size) throws Exception {
    play(batches, size, 1, place -> 0);
  }

  void sendCostly(int batches, int size) throws Exception {
    play(batches, size, 0, place -> LONG);
  }

  void sendEveryFourthLong(int batches, int size) throws Exception {
    play(batches, size, 0, place -> place % 4 == 0 ? LONG : SHORT);
  }

  void sendFirstQuarterLong(int batches, int size) throws Exception {
    play(batches, size, 0, place -> place < size / 4 ? LONG : SHORT);
  }

  void sendTimed(int batches, int size) throws Exception {
    play(batches, size, 0, place -> TIMED);
  }

  /** Two batches in a row share a client, and the third input of a batch is like its first. */
  private void play(int batches, int size, int emptyBatches, IntUnaryOperator cost) throws Exception {
    if (distributor == null) {
      List<Actor> team = new ArrayList<>();
      for (int number = 0; number < workers; number++) {
        team.add(new Worker(number, ledger));
      }
      distributor = new Solution(team);
    }
    CountDownLatch answered = new CountDownLatch(batches + emptyBatches);
    List<Batch> all = new ArrayList<>();
    Client client = null;
    for (int batch = 0; batch < batches + emptyBatches; batch++) {
      List<Integer> inputs = new ArrayList<>();
      for (int place = 0; place < (batch < batches ? size : 0); place++) {
        inputs.add(ROUND * cost.applyAsInt(place) + (batch * size + (place == 2 ? 0 : place) + 2) % ROUND);
      }
      client = batch % 2 == 0 ? new Client(answered) : client;
      all.add(new Batch(nextId++, List.copyOf(inputs), client));
      client.awaited.add(all.get(batch));
    }
    ledger.expect(batches * size);
    all.forEach(distributor::send);
    answered.await();
  }

  private static int outputOf(int input) {
    return 10 * (input % ROUND);
  }

  private static final class Worker extends Actor {
    private final int number;
    private final JobLedger ledger;
    private int computed;

    Worker(int number, JobLedger ledger) {
      this.number = number;
      this.ledger = ledger;
    }

    @Override
    public void send(Object message) {
      if (!(message instanceof Job)) {
        throw new AssertionError("wrong-result: worker " + number + " was sent something other than a Job");
      } else if (!ledger.engage(number)) {
        throw new AssertionError("wrong-algorithm: worker " + number + " was sent a job while it still had one");
      } else if (!ledger.countJob()) {
        throw new AssertionError("wrong-result: the workers were sent more jobs than the batches have inputs");
      }
      super.send(message);
    }

    @Override
    protected void receive(Object message) {
      Job job = (Job) message;
      int value = 1;
      for (int i = job.input() / ROUND; i > 0; i--) {
        value = 31 * value ^ i;
      }
      computed = value; // so that a real JVM cannot leave the work out
      ledger.free(number);
      job.replyTo().send(new Done(job.ticket(), outputOf(job.input()), this));
    }
  }

  private static final class Client extends Actor {
    private final List<Batch> awaited = new ArrayList<>();
    private final CountDownLatch answered;

    Client(CountDownLatch answered) {
      this.answered = answered;
    }

    @Override
    protected void receive(Object message) {
      if (!(message instanceof Results results)) {
        throw new AssertionError("wrong-result: a client was sent something other than Results");
      }
      List<Integer> expected = new ArrayList<>();
      for (int input : claim(results.batchId()).inputs()) {
        expected.add(outputOf(input));
      }
      if (!expected.equals(results.outputs())) {
        throw new AssertionError("wrong-result: batch " + results.batchId() + " was answered with " + results.outputs()
            + ", but its outputs are " + expected);
      }
      answered.countDown();
    }

    private Batch claim(int id) {
      for (int i = 0; i < awaited.size(); i++) {
        if (awaited.get(i).id() == id) {
          return awaited.remove(i);
        }
      }
      throw new AssertionError(
          "wrong-result: a client got results for batch " + id + ", which is not its own or was answered already");
    }
  }

  /** Which workers have a job that they have not answered, and how many jobs are still to be handed out. */
  private static final class JobLedger {
    private final boolean[] busy;
    private int jobsLeft;

    JobLedger(int workers) {
      busy = new boolean[workers];
    }

    synchronized void expect(int jobs) {
      jobsLeft += jobs;
    }

    synchronized boolean countJob() {
      return --jobsLeft >= 0;
    }

    synchronized boolean engage(int worker) {
      boolean wasIdle = !busy[worker];
      busy[worker] = true;
      return wasIdle;
    }

    synchronized void free(int worker) {
      busy[worker] = false;
    }
  }
}
