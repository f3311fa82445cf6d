package lockmark.bind;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.shape.Shape;

/**
 * A submission that compiles and has the assignment's shape, or a part of it.
 *
 * @param program its classes. The source-file attribute of each is its {@link SourceFile#path};
 *     classes that Lockmark generated or supplied have none.
 * @param sources the files that went into it
 * @param className the binary name of the class that is graded
 * @param constructor the one that was bound, as the student would write it: {@code Filter(int)}
 * @param methods likewise, by operation; an optional operation that the class lacks has no entry
 * @param takesArguments whether the constructor gets the handout's arguments
 * @param missing for the required methods that the class lacks
 * @param unwritten for those and the ones that only throw or return a constant; empty if none does
 */
public record Bound(
    Program program,
    List<SourceFile> sources,
    String className,
    String constructor,
    Map<String, String> methods,
    boolean takesArguments,
    Gap missing,
    Gap unwritten) {
  /** The shape's optional operations that the submission lacks. */
  public Set<String> absent(Shape shape) {
    return shape.methods().stream()
        .filter(Shape.Member::optional)
        .map(member -> member.operation().name())
        .filter(name -> !program.methodNames().containsKey(name))
        .collect(Collectors.toSet());
  }
}
