package lockmark.machine.state;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Puts interchangeable threads in an order that does not depend on their numbers, while a
 * fingerprint is taken. A thread gets the next place when the heap first leads to it. Of the rest,
 * one whose own part of the state is unlike any other's goes first.
 *
 * <p>A poor order only misses a symmetry, since the fingerprint still covers the whole state.
 */
public final class ThreadOrder {
  private static final int UNPLACED = -1;
  private static final int SELF = 1_000;
  private static final int STRANGER = 1_001;
  private static final int FIRST_PLACE = 1_002;

  final State state;

  /** For each thread, what tells it from unlike ones; 0 if it is like no other. */
  final long[] roles;

  /** The interchangeable threads that have a place, in order. */
  final int[] placed;

  int count;

  /** The thread that is being tried out, or -1. No thread gets a place meanwhile. */
  int trying = -1;

  private final int[] places;

  public ThreadOrder(State state, long[] roles) {
    this.state = state;
    this.roles = roles;
    placed = new int[(int) Arrays.stream(roles).filter(role -> role != 0).count()];
    places = new int[roles.length];
    Arrays.fill(places, UNPLACED);
  }

  /** For each thread, the number that it has in the order. */
  public List<Integer> renumbering() {
    int[] numbers = IntStream.range(0, roles.length).filter(this::moves).toArray();
    return IntStream.range(0, roles.length)
        .mapToObj(thread -> moves(thread) ? numbers[places[thread]] : thread)
        .toList();
  }

  boolean moves(int thread) {
    return thread >= 0 && thread < roles.length && roles[thread] != 0;
  }

  boolean isUnplaced(int thread) {
    return moves(thread) && places[thread] == UNPLACED;
  }

  /** The interchangeable thread whose {@code Thread} that is; or -1. */
  int threadOf(long ref) {
    for (int thread = 0; thread < roles.length; thread++) {
      if (state.thread(thread).thread == ref && roles[thread] != 0) {
        return thread;
      }
    }
    return -1;
  }

  /** What stands for the thread in the fingerprint. */
  int nameOf(int thread) {
    if (!moves(thread)) {
      return thread;
    } else if (places[thread] == UNPLACED && trying >= 0) {
      return thread == trying ? SELF : STRANGER;
    } else if (places[thread] == UNPLACED) {
      places[thread] = count;
      placed[count++] = thread;
    }
    return FIRST_PLACE + places[thread];
  }

  /** Gives the next place to one of the unplaced threads, going by a hash of each. */
  void placeOne(IntToLongFunction hashOf) {
    int[] open = IntStream.range(0, roles.length).filter(this::isUnplaced).toArray();
    long[] hashes = new long[open.length];
    for (int i = 0; i < open.length && open.length > 1; i++) {
      trying = open[i];
      hashes[i] = hashOf.applyAsLong(trying);
    }
    trying = -1;
    int best = 0;
    int fewestAlike = Integer.MAX_VALUE;
    for (int i = 0; i < open.length; i++) {
      int alike = 0;
      for (long hash : hashes) {
        alike += hash == hashes[i] ? 1 : 0;
      }
      if (alike < fewestAlike || (alike == fewestAlike && hashes[i] < hashes[best])) {
        best = i;
        fewestAlike = alike;
      }
    }
    int unused = nameOf(open[best]);
  }
}
