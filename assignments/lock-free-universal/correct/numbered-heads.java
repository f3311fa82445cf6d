import java.util.concurrent.atomic.AtomicReferenceArray;

/** Finds the end of the log through each thread's newest node, and replays the log for a response. */
class ReplayingUniversal {
  private static class Node {
    final int invocation;
    final ConsensusObject<Node> decideNext = new ConsensusObject<>();
    volatile Node next;
    volatile int number;

    Node(int invocation) {
      this.invocation = invocation;
    }
  }

  private final SequentialObject initial;
  private final Node first = new Node(0);
  private final AtomicReferenceArray<Node> heads;

  ReplayingUniversal(int threads, SequentialObject initial) {
    this.initial = initial;
    first.number = 1;
    heads = new AtomicReferenceArray<>(threads);
    for (int i = 0; i < threads; i++) {
      heads.set(i, first);
    }
  }

  int apply(int thread, int invocation) {
    Node mine = new Node(invocation);
    while (mine.number == 0) {
      Node newest = first;
      for (int i = 0; i < heads.length(); i++) {
        Node head = heads.get(i);
        newest = head.number > newest.number ? head : newest;
      }
      Node winner = newest.decideNext.decide(mine);
      newest.next = winner;
      winner.number = newest.number + 1;
      heads.set(thread, winner);
    }
    SequentialObject object = initial.copy();
    for (Node node = first.next; node != mine; node = node.next) {
      object.apply(node.invocation);
    }
    return object.apply(invocation);
  }
}
