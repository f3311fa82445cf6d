package lockmark.bind;

import java.util.List;
import java.util.Optional;
import lockmark.protocol.plan.Operation;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/** What the submission's caller needs of it. That is the harness, or the assignment's driver. */
interface Demand {
  List<Shape.Member> members();

  /** The way to call the method, given how the operation that this one undoes is called. */
  Optional<Target> target(
      Operation operation, @Nullable Routine view, Routine method, @Nullable Target acquirer);

  /** Whether one object of the class may serve several operations. */
  default boolean keepsOneObject() {
    return true;
  }

  /** What the member's method should look like, for a message. */
  String wanted(Shape.Member member);

  /** The constructor that the class lacks, in words; empty if an object can be had. */
  Optional<String> lacksConstructor(Outline type, boolean allStatic);
}
