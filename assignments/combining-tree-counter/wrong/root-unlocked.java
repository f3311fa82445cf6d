// expect: data-race
// The two halves of the tree reach the count without a lock.

public class CombiningTreeCounter {
  private static final int ROOT = 1;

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

    private int letter;

    synchronized boolean arrive() throws InterruptedException {
      while (phase != Phase.IDLE && phase != Phase.OPEN) {
        wait();
      }
      phase = phase == Phase.IDLE ? Phase.OPEN : Phase.JOINED;
      return phase == Phase.OPEN;
    }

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

  private int carry(int at, int stop, int request) throws InterruptedException {
    if (at == stop) {
      return at == ROOT ? getAndAdd(request) : nodes[at].delegate(request);
    }
    int first = carry(at / 2, stop, request + nodes[at].collect());
    nodes[at].answer(first + request);
    return first;
  }

  private int getAndAdd(int request) {
    int first = count;
    count += request;
    return first;
  }
}
