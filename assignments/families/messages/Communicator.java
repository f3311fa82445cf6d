import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * One rank's end of a simulated network.
 *
 * <p>A send and a receive meet: neither returns until the other has been called. The data is copied,
 * and nothing else passes between ranks, so a message does not order their accesses to memory.
 *
 * <p>A receive from any rank is put off until no rank can go on. All possible senders are known by
 * then, and any of them may be chosen. That makes the network a good test, and a slow one.
 */
public final class Communicator {
  /** What {@link #receiveAny} gives: the rank that sent, and what it sent. */
  public record Message(int source, long[] data) {}

  private static final int ANY = -1;

  private final NetworkLedger network;
  private final int rank;
  private final int size;

  private Communicator(NetworkLedger network, int rank, int size) {
    this.network = network;
    this.rank = rank;
    this.size = size;
  }

  /** This rank's number, from 0 to size() - 1. */
  public int rank() {
    return rank;
  }

  /** The number of ranks. */
  public int size() {
    return size;
  }

  /** Sends any number of values, or none, and waits until that rank receives them. */
  public void send(int to, long... data) {
    await(network.offer(rank, checked(to), data.clone()));
  }

  /** Waits for the next message from that rank. */
  public long[] receive(int from) {
    await(network.ask(rank, checked(from)));
    return network.collect(rank).data();
  }

  /** Waits for a message from any rank. */
  public Message receiveAny() {
    await(network.ask(rank, ANY));
    return network.collect(rank);
  }

  /** For tests: runs the program on a thread for each rank. A deadlock is an AssertionError. */
  public static void run(int size, Consumer<Communicator> program) throws InterruptedException {
    run(size, false, program);
  }

  /**
   * For tests: runs the program under a logical clock, and gives the time at which the last rank ends.
   * A message takes one tick of both its ranks. A receive from any rank gets the earliest sender.
   */
  public static long time(int size, Consumer<Communicator> program) throws InterruptedException {
    return run(size, true, program);
  }

  /** For tests: counts some work of this rank on the logical clock. */
  void spend(int ticks) {
    network.spend(rank, Math.max(0, ticks));
  }

  private static long run(int size, boolean timed, Consumer<Communicator> program) throws InterruptedException {
    NetworkLedger network = new NetworkLedger(size, timed);
    Thread[] threads = new Thread[size];
    for (int rank = 0; rank < size; rank++) {
      Communicator end = new Communicator(network, rank, size);
      threads[rank] = new Thread(() -> end.live(program));
      threads[rank].start();
    }
    for (Thread thread : threads) {
      thread.join();
    }
    if (network.isStuck()) {
      throw new AssertionError("deadlock: with " + size + (size == 1 ? " rank, " : " ranks, ") + network.waits());
    }
    return network.latest();
  }

  private void live(Consumer<Communicator> program) {
    try {
      program.accept(this);
    } catch (Stuck expected) {
      // The thread that started the ranks reports it.
    } finally {
      choose(network.finish(rank));
    }
  }

  private int checked(int peer) {
    if (peer < 0 || peer >= size) {
      throw new IllegalArgumentException("there is no rank " + peer + "; the ranks are 0 to " + (size - 1));
    }
    return peer;
  }

  private void await(int senders) {
    choose(senders);
    while (network.isWaiting(rank)) {
      Thread.yield();
    }
  }

  private void choose(int senders) {
    if (senders > 0) {
      network.admit(senders == 1 ? 0 : ThreadLocalRandom.current().nextInt(senders));
    }
  }

  /** Ends a rank that would wait for ever. */
  private static final class Stuck extends Error {
    private static final long serialVersionUID = 1;
  }

  /**
   * Who waits for whom. The calls that stop a rank give 0 unless it was the last one running. Then
   * they give the number of senders that a receive from any rank could take, and one must be admitted.
   */
  private static final class NetworkLedger {
    private static final int RUNNING = 0;
    private static final int SENDING = 1;
    private static final int RECEIVING = 2;
    private static final int FINISHED = 3;
    private static final int MOST_NAMED = 5;

    private final int[] states;
    private final int[] peers;
    private final long[][] parcels;
    private final long[] clocks; // null if time is not kept
    private int running;
    private int unfinished;
    private boolean stuck;

    NetworkLedger(int size, boolean timed) {
      states = new int[size];
      peers = new int[size];
      parcels = new long[size][];
      clocks = timed ? new long[size] : null;
      running = size;
      unfinished = size;
    }

    synchronized int offer(int rank, int to, long[] data) {
      stop(rank, SENDING, to);
      parcels[rank] = data;
      if (states[to] == RECEIVING && peers[to] == rank) {
        deliver(rank);
      }
      return choices();
    }

    synchronized int ask(int rank, int from) {
      stop(rank, RECEIVING, from);
      if (from != ANY && states[from] == SENDING && peers[from] == rank) {
        deliver(from);
      }
      return choices();
    }

    synchronized int finish(int rank) {
      if (stuck) {
        return 0;
      }
      stop(rank, FINISHED, 0);
      unfinished--;
      return choices();
    }

    synchronized boolean isWaiting(int rank) {
      if (stuck) {
        throw new Stuck();
      }
      return states[rank] != RUNNING;
    }

    synchronized Message collect(int rank) {
      Message message = new Message(peers[rank], parcels[rank].clone());
      peers[rank] = 0;
      parcels[rank] = null;
      return message;
    }

    /** Delivers the message of the n-th possible sender or, if time is kept, of the earliest. */
    synchronized void admit(int n) {
      int chosen = -1;
      for (int rank = 0, seen = 0; rank < states.length; rank++) {
        if (canBeAdmitted(rank) && (clocks == null ? seen++ == n : chosen < 0 || isEarlier(rank, chosen))) {
          chosen = rank;
        }
      }
      deliver(chosen);
    }

    synchronized void spend(int rank, int ticks) {
      if (clocks != null) {
        clocks[rank] += ticks;
      }
    }

    synchronized long latest() {
      long latest = 0;
      for (int rank = 0; clocks != null && rank < clocks.length; rank++) {
        latest = Math.max(latest, clocks[rank]);
      }
      return latest;
    }

    synchronized boolean isStuck() {
      return stuck;
    }

    synchronized String waits() {
      StringBuilder text = new StringBuilder();
      for (int rank = 0, named = 0; rank < states.length && named < MOST_NAMED; rank++) {
        if (states[rank] != FINISHED) {
          int peer = peers[rank];
          text.append(named++ == 0 ? "rank " : "; rank ").append(rank)
              .append(states[rank] == SENDING ? " waits to send to " : " waits to receive from ")
              .append(peer == ANY ? "any rank" : "rank " + peer)
              .append(peer != ANY && states[peer] == FINISHED ? ", which has returned" : "");
        }
      }
      return text.append(unfinished > MOST_NAMED ? "; and so on" : "").toString();
    }

    private void stop(int rank, int state, int peer) {
      if (stuck) {
        throw new Stuck();
      }
      states[rank] = state;
      peers[rank] = peer;
      running--;
    }

    private int choices() {
      if (running > 0 || unfinished == 0) {
        return 0;
      }
      int senders = 0;
      for (int rank = 0; rank < states.length; rank++) {
        senders += canBeAdmitted(rank) ? 1 : 0;
      }
      stuck = senders == 0;
      return clocks == null ? senders : Math.min(senders, 1);
    }

    private boolean canBeAdmitted(int sender) {
      return states[sender] == SENDING && states[peers[sender]] == RECEIVING && peers[peers[sender]] == ANY;
    }

    private boolean isEarlier(int sender, int other) {
      return start(sender) != start(other) ? start(sender) < start(other) : clocks[sender] < clocks[other];
    }

    private long start(int sender) {
      return Math.max(clocks[sender], clocks[peers[sender]]);
    }

    private void deliver(int sender) {
      int receiver = peers[sender];
      if (clocks != null) {
        long end = start(sender) + 1;
        clocks[sender] = end;
        clocks[receiver] = end;
      }
      parcels[receiver] = parcels[sender];
      parcels[sender] = null;
      peers[receiver] = sender;
      peers[sender] = 0;
      states[sender] = RUNNING;
      states[receiver] = RUNNING;
      running += 2;
    }
  }
}
