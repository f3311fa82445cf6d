package lockmark.protocol.plan;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation with its arguments.
 *
 * @param phase in an explorer's thread: the call begins only once each other thread is waiting, or
 *     has no call of an earlier phase next
 */
public record Call(String operation, List<Integer> arguments, @Nullable Integer phase) {
  /** An argument that stands for an item, from 1 to 127, that the run has not used yet. */
  public static final int FRESH = Integer.MIN_VALUE;

  /** The last of those items. Up to here, equal numbers are also the same boxes. */
  public static final int LAST_ITEM = 127;

  public Call(String operation, List<Integer> arguments) {
    this(operation, arguments, null);
  }

  public Call withPhase(@Nullable Integer phase) {
    return new Call(operation, arguments, phase);
  }

  public static Call of(String operation, Integer... arguments) {
    return new Call(operation, List.of(arguments));
  }

  /** The argument at that position, or 0 if there are fewer. */
  public int argument(int position) {
    return position < arguments.size() ? arguments.get(position) : 0;
  }

  /** This call with the given item in place of {@link #FRESH}. */
  public Call withItem(int item) {
    return arguments.contains(FRESH)
        ? new Call(operation, arguments.stream().map(a -> a == FRESH ? item : a).toList(), phase)
        : this;
  }

  @Override
  public String toString() {
    return arguments.stream()
        .map(a -> a == FRESH ? "_" : a.toString())
        .collect(joining(", ", operation + "(", ")"));
  }
}
