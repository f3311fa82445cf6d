import java.util.concurrent.atomic.AtomicReferenceArray;

/** Joins the log at the furthest place that anyone has reached, and then replays it from the start. */
class ReplayingUniversal {
  private static class Link {
    final ConsensusObject<Link> vote = new ConsensusObject<>();
    int invocation;
    volatile Link next;
    volatile int place;
  }

  private final SequentialObject initial;
  private final Link root = new Link();
  private final AtomicReferenceArray<Link> wanted;
  private final AtomicReferenceArray<Link> reached;

  ReplayingUniversal(int threads, SequentialObject initial) {
    this.initial = initial;
    root.place = 1;
    Link[] roots = new Link[threads];
    java.util.Arrays.fill(roots, root);
    wanted = new AtomicReferenceArray<>(roots);
    reached = new AtomicReferenceArray<>(roots);
  }

  int apply(int thread, int invocation) {
    Link own = new Link();
    own.invocation = invocation;
    wanted.set(ThreadID.get(), own);
    Link end = root;
    for (int i = 0; i < reached.length(); i++) {
      Link link = reached.get(i);
      end = link.place > end.place ? link : end;
    }
    while (own.place == 0) {
      Link due = wanted.get(end.place % wanted.length());
      Link winner = end.vote.decide(due.place == 0 ? due : own);
      end.next = winner;
      winner.place = end.place + 1;
      end = winner;
      reached.set(thread, end);
    }
    reached.set(thread, own);
    SequentialObject object = initial.copy();
    for (Link link = root.next; link != own; link = link.next) {
      object.apply(link.invocation);
    }
    return object.apply(invocation);
  }
}
