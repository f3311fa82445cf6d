package lockmark.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the graded class is likely to be called. Names are compared by their words, so {@code
 * tas-lock} and {@code TASLock} are the same.
 *
 * @param required the class that the assignment names; no other is graded
 * @param handout the assignment's id and the starter's class
 * @param usual what else courses call such a class
 * @param others the names of other exercises' classes
 * @param siblings those of the other parts of the same hand-in, which are never graded for this one
 * @param part which part this is, if the hand-in has several
 */
public record Naming(
    @Nullable String required,
    List<String> handout,
    List<String> usual,
    List<String> others,
    List<String> siblings,
    @Nullable String part) {

  public static Naming of(String assignment) {
    return new Naming(null, List.of(assignment), List.of(), List.of(), List.of(), null);
  }
}
