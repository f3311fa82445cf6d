package lockmark.bind;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a class has a shape.
 *
 * @param targets by operation
 * @param guesses how many of them were not found by one of their names
 * @param lacking in words, the method for each required operation that has no target
 * @param lacksConstructor likewise; null if an object can be had, or none is needed
 */
record Fit(
    Map<String, Target> targets,
    int guesses,
    Map<String, String> lacking,
    @Nullable String lacksConstructor) {

  /** What the class lacks, in words. */
  List<String> missing() {
    return Stream.concat(lacking.values().stream(), Stream.ofNullable(lacksConstructor)).toList();
  }

  boolean complete() {
    return missing().isEmpty();
  }

  /** Whether there is anything to call. */
  boolean usable() {
    return complete() || (lacksConstructor == null && targets.size() > guesses);
  }
}
