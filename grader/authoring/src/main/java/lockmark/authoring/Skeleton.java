package lockmark.authoring;

import java.util.List;
import java.util.Map;
import lockmark.assignment.Assignment;

/** A first version of an instructor's assignment, which already passes {@link Verification}. */
public final class Skeleton {
  private static final List<String> FILES =
      List.of(
          "assignment.yaml",
          "handout.md",
          "Specification.java",
          "reference/MaxRegister.java",
          "starter/MaxRegister.java",
          "wrong/check-then-act.java");

  private Skeleton() {}

  /** A small assignment of its own, to be edited into another. */
  public static Bundle fresh() {
    var bundle = new Bundle();
    FILES.forEach(name -> bundle.add(name, Templates.fill("skeleton/" + name, Map.of())));
    return bundle;
  }

  /** A course's variant of a catalog assignment. */
  public static Bundle extending(Assignment base) {
    return new Bundle()
        .add("assignment.yaml", Templates.fill("extending.yaml", Map.of("ID", base.id())));
  }
}
