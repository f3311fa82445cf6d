package lockmark.assignment;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An assignment's place in a hand-in of several parts.
 *
 * @param parts those that it consists of
 * @param whole if it is itself a part, the folder of the assignment that it belongs to
 * @param siblings if it is a part, what the classes of the other parts may be called
 */
record Division(List<Assignment> parts, @Nullable Path whole, List<String> siblings) {
  static final Division NONE = new Division(List.of(), null, List.of());
}
