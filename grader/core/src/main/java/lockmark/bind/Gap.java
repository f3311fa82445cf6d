package lockmark.bind;

import java.util.List;
import lockmark.protocol.result.Finding;

/**
 * A part of the assignment that a submission has left out.
 *
 * @param methods the handout's names for what is left out
 * @param operations those that cannot be called for want of them
 * @param rest the share of the required methods that can still be graded
 * @param oneObject whether the operations may all act on one object, and so depend on each other
 * @param findings what to tell the student
 */
public record Gap(
    List<String> methods,
    List<String> operations,
    double rest,
    boolean oneObject,
    List<Finding> findings) {
  static final Gap NONE = new Gap(List.of(), List.of(), 1, true, List.of());

  public boolean isEmpty() {
    return methods.isEmpty();
  }
}
