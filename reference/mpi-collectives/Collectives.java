import java.util.function.LongBinaryOperator;

/**
 * Collective operations on a binomial tree.
 *
 * <p>A rank's place is its distance from the root, counted round the ring of ranks. The parent of a
 * place is that place without its lowest set bit. Every receive names its sender, so a rank that is
 * already in the next call cannot be mistaken for one in this call. A tree has no cycle to wait on.
 */
public class Collectives {
  private final Communicator world;
  private final int size;

  public Collectives(Communicator world) {
    this.world = world;
    size = world.size();
  }

  public long broadcast(long value, int root) {
    int place = place(root);
    long known = place == 0 ? value : world.receive(rankAt(place - reach(place), root))[0];
    // The farthest child has the largest subtree, so it is served first.
    for (int step = reach(place) / 2; step > 0; step /= 2) {
      if (place + step < size) {
        world.send(rankAt(place + step, root), known);
      }
    }
    return known;
  }

  public long scatter(long[] values, int root) {
    if (world.rank() != root) {
      return world.receive(root)[0];
    }
    for (int rank = 0; rank < size; rank++) {
      if (rank != root) {
        world.send(rank, values[rank]);
      }
    }
    return values[root];
  }

  public long[] gather(long value, int root) {
    if (world.rank() != root) {
      world.send(root, value);
      return null;
    }
    long[] values = new long[size];
    for (int rank = 0; rank < size; rank++) {
      values[rank] = rank == root ? value : world.receive(rank)[0];
    }
    return values;
  }

  public long reduce(long value, LongBinaryOperator operator, int root) {
    int place = place(root);
    long partial = value;
    for (int step = 1; step < reach(place) && place + step < size; step *= 2) {
      partial = operator.applyAsLong(partial, world.receive(rankAt(place + step, root))[0]);
    }
    if (place != 0) {
      world.send(rankAt(place - reach(place), root), partial);
    }
    return partial;
  }

  public long allReduce(long value, LongBinaryOperator operator) {
    return broadcast(reduce(value, operator, 0), 0);
  }

  private int place(int root) {
    return (world.rank() - root + size) % size;
  }

  private int rankAt(int place, int root) {
    return (place + root) % size;
  }

  /** The subtree of a place lies within this many places, from itself on. */
  private int reach(int place) {
    return place == 0 ? 2 * Integer.highestOneBit(size) : Integer.lowestOneBit(place);
  }
}
