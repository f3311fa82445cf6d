package lockmark.bind;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a class has a shape.
 *
 * @param construction null if no constructor fits; a class of static methods needs none
 * @param targets by operation
 * @param guesses how many of them were not found by one of their names
 * @param missing what the class lacks, in words
 */
record Fit(
    @Nullable Construction construction,
    Map<String, Target> targets,
    int guesses,
    List<String> missing) {

  boolean complete() {
    return missing.isEmpty();
  }

  int named() {
    return targets.size() - guesses;
  }
}
