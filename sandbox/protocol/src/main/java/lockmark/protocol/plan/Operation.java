package lockmark.protocol.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graded operation.
 *
 * @param name the handout's name, which is also the specification's
 * @param parameters at most three
 * @param releasedBy for an operation that acquires, the one that gives back
 */
public record Operation(
    String name, List<Value> parameters, Value returns, @Nullable String releasedBy) {

  /**
   * In a scenario, interrupts the thread with that number, unless the assignment has an operation
   * of this name.
   */
  public static final Operation INTERRUPT =
      new Operation("interrupt", List.of(Value.NUMBER), Value.NOTHING, null);

  /** What a parameter or a result stands for. */
  public enum Value {
    NOTHING,
    BOOLEAN,
    NUMBER,
    /** An element of whatever type the submission stores. The harness knows it by a number. */
    ITEM
  }
}
