package lockmark.explorer.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.protocol.Program;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Long runs of calls by one thread, which may take an object past a threshold of its own: filling
 * it in several orders and with keys that collide, emptying it again, and going round and round.
 */
final class Histories {
  /** An object gets at least so many items, and otherwise twice the code's largest constant. */
  private static final int FEWEST_ITEMS = 70;

  /**
   * Keys that are this far apart collide in any table whose size is a power of two, or a product of
   * small primes.
   */
  private static final int COLLIDING = 1024 * 3 * 5 * 7;

  /**
   * Large, negative, beyond the cache of boxes, alike but for the highest bits, and too far apart
   * to subtract.
   */
  private static final List<Integer> ODD_KEYS =
      List.of(
          1000,
          -1000,
          5,
          5 + Integer.MIN_VALUE,
          5 + (1 << 30),
          5 + (1 << 24),
          5 + (1 << 16),
          Integer.MAX_VALUE - 1,
          Integer.MIN_VALUE + 1,
          -2,
          128);

  private final Repertoire repertoire;
  private final Limits limits;
  private final int length;

  Histories(Repertoire repertoire, Limits limits, int largestConstant) {
    this.repertoire = repertoire;
    this.limits = limits;
    length = Math.max(FEWEST_ITEMS, 2 * largestConstant + 2);
  }

  List<List<Call>> all() {
    List<Call> growing = repertoire.growing(0);
    if (growing.isEmpty()) {
      return List.of();
    }
    Call put = growing.get(0);
    Call take = repertoire.undoing(0, put).orElse(null);
    boolean keyed = limits.items() > 0 && take != null && repertoire.takesItem(take);
    List<List<Call>> histories = new ArrayList<>();
    if (keyed) {
      List<Integer> scattered =
          new Random(1).ints(length, -1_000_000, 1_000_000).distinct().boxed().toList();
      List<IntUnaryOperator> orders =
          List.of(
              i -> i + 1,
              i -> -i,
              i -> scattered.get(i % scattered.size()),
              i -> i % 24 * COLLIDING + i / 24);
      for (IntUnaryOperator keyAt : repertoire.takesAnyItem() ? orders : orders.subList(0, 1)) {
        histories.add(
            fillAndEmpty(
                i -> Repertoire.withKey(put, keyAt.applyAsInt(i)),
                i -> Repertoire.withKey(requireNonNull(take), keyAt.applyAsInt(i))));
      }
    } else {
      histories.add(fillAndEmpty(i -> put, i -> take));
    }
    if (take != null) {
      histories.add(
          Collections.nCopies(length, List.of(put, take)).stream().flatMap(List::stream).toList());
    }
    return histories;
  }

  private List<Call> fillAndEmpty(IntFunction<Call> put, IntFunction<@Nullable Call> take) {
    int items =
        Math.min(length, limits.items() > 0 ? limits.items() : repertoire.provenLength() / 2);
    if (!repertoire.takesAnyItem()) {
      items = Math.min(items, Program.LARGEST_SMALL_ITEM / 2); // a scenario adds a few of its own
    }
    List<Call> calls = new ArrayList<>(IntStream.range(0, items).mapToObj(put).toList());
    while (limits.items() == 0 && repertoire.after(calls) < 0) {
      calls.remove(calls.size() - 1);
    }
    IntStream.range(0, calls.size())
        .mapToObj(take)
        .filter(Objects::nonNull)
        .toList()
        .forEach(calls::add);
    return calls;
  }

  /**
   * A run with unusual items, to be judged whatever it reaches. There is none unless any item is
   * allowed.
   */
  Optional<Scenario> withOddKeys() {
    return repertoire.growing(0).stream()
        .filter(
            call -> limits.items() > 0 && repertoire.takesAnyItem() && repertoire.takesItem(call))
        .findFirst()
        .map(
            put -> {
              List<Call> setup =
                  Stream.of(ODD_KEYS, ODD_KEYS)
                      .flatMap(List::stream)
                      .map(key -> Repertoire.withKey(put, key))
                      .toList();
              return repertoire.scenario(
                  setup,
                  List.of(List.of(List.of(put)), List.of()),
                  repertoire.closing(setup.size() + 1, ODD_KEYS),
                  1_000);
            });
  }
}
