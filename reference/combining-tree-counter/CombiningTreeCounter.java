/**
 * A software combining tree, after Yew, Tzeng and Lawrie. Of two threads that meet at a node, the
 * first carries both their requests up, and brings back the numbers for the second.
 *
 * <p>Callers: threads with ids below the width. Progress: blocking. Ordering: each node is a
 * monitor.
 */
public class CombiningTreeCounter {
  private static final int ROOT = 1;

  /** A round at a node goes through these in order, or from OPEN to ALONE and back to IDLE. */
  private enum Phase {
    IDLE,
    OPEN,
    JOINED,
    DEPOSITED,
    ANSWERED,
    ALONE
  }

  private static final class Node {
    private Phase phase = Phase.IDLE;

    /** The second thread's request, and later the first of its numbers. */
    private int letter;

    /** Whether the caller is the first here, and so climbs on. */
    synchronized boolean arrive() throws InterruptedException {
      while (phase != Phase.IDLE && phase != Phase.OPEN) {
        wait();
      }
      phase = phase == Phase.IDLE ? Phase.OPEN : Phase.JOINED;
      return phase == Phase.OPEN;
    }

    /** Closes the node to newcomers, and gives the second thread's request, or 0. */
    synchronized int collect() throws InterruptedException {
      if (phase == Phase.OPEN) {
        phase = Phase.ALONE;
        return 0;
      }
      while (phase != Phase.DEPOSITED) {
        wait();
      }
      return letter;
    }

    /** Leaves a request with the first thread, and waits for the first of the numbers. */
    synchronized int delegate(int request) throws InterruptedException {
      letter = request;
      phase = Phase.DEPOSITED;
      notifyAll();
      while (phase != Phase.ANSWERED) {
        wait();
      }
      phase = Phase.IDLE;
      notifyAll();
      return letter;
    }

    synchronized void answer(int first) {
      letter = first;
      phase = phase == Phase.ALONE ? Phase.IDLE : Phase.ANSWERED;
      notifyAll();
    }
  }

  /** The parent of node i is node i / 2. The root only holds the count, and so needs no node. */
  private final Node[] nodes;

  private int count;

  public CombiningTreeCounter(int width) {
    nodes = new Node[width];
    for (int i = ROOT + 1; i < width; i++) {
      nodes[i] = new Node();
    }
  }

  public int getAndIncrement() throws InterruptedException {
    int leaf = (nodes.length + ThreadID.get()) / 2;
    int stop = leaf;
    while (stop != ROOT && nodes[stop].arrive()) {
      stop /= 2;
    }
    return carry(leaf, stop, 1);
  }

  /** Takes a request for so many numbers from one node up to the stop, and gives the first. */
  private int carry(int at, int stop, int request) throws InterruptedException {
    if (at == stop) {
      return at == ROOT ? getAndAdd(request) : nodes[at].delegate(request);
    }
    int first = carry(at / 2, stop, request + nodes[at].collect());
    nodes[at].answer(first + request);
    return first;
  }

  private synchronized int getAndAdd(int request) {
    int first = count;
    count += request;
    return first;
  }
}
