// expect: data-race
// The values go through shared memory, and the messages only say when.
import java.util.function.LongBinaryOperator;

class Collectives {
  private static long[] board;

  private final Communicator world;
  private final int size;

  public Collectives(Communicator world) {
    this.world = world;
    size = world.size();
  }

  public long broadcast(long value, int root) {
    int place = place(root);
    long known = place == 0 ? value : world.receive(rankAt(place - reach(place), root))[0];
    for (int step = reach(place) / 2; step > 0; step /= 2) {
      if (place + step < size) {
        world.send(rankAt(place + step, root), known);
      }
    }
    return known;
  }

  public long scatter(long[] values, int root) {
    if (world.rank() == root) {
      board = values;
    }
    broadcast(0, root);
    long share = board[world.rank()];
    allReduce(0, Long::sum);
    return share;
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

  private int reach(int place) {
    return place == 0 ? 2 * Integer.highestOneBit(size) : Integer.lowestOneBit(place);
  }
}
