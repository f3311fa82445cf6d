package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lockmark.shape.Shape;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The constructor that is called, and what it is given. */
record Construction(Routine constructor, Input input) {

  enum Input {
    NOTHING,
    ARGUMENTS,
    THREADS,
    SPARE
  }

  static Optional<Construction> find(Outline type, Shape.Creation creation) {
    int count = creation.parameters().size();
    return taking(type, count, Input.ARGUMENTS, count > 0)
        .or(() -> taking(type, 1, Input.THREADS, creation.takesThreads()))
        .or(() -> taking(type, 0, Input.NOTHING, allowsNone(creation)))
        .or(() -> taking(type, 1, Input.SPARE, creation.spare() != null));
  }

  /** The constructors that would do, for a message. */
  static String wanted(Shape.Creation creation) {
    List<String> forms = new ArrayList<>();
    if (!creation.parameters().isEmpty()) {
      forms.add(creation.parameters().stream().collect(joining(", int ", "(int ", ")")));
    }
    if (creation.takesThreads()) {
      forms.add("(int threads)");
    }
    if (allowsNone(creation)) {
      forms.add("()");
    }
    return "a constructor " + String.join(" or ", forms);
  }

  private static boolean allowsNone(Shape.Creation creation) {
    return creation.optional() || (creation.parameters().isEmpty() && !creation.takesThreads());
  }

  private static Optional<Construction> taking(
      Outline type, int count, Input input, boolean allowed) {
    boolean allPrivate = type.constructors().stream().allMatch(c -> c.is(Opcodes.ACC_PRIVATE));
    return type.constructors().stream()
        .filter(c -> allowed && (allPrivate || !c.is(Opcodes.ACC_PRIVATE)))
        .filter(
            c ->
                c.parameters().size() == count
                    && c.parameters().stream().allMatch(CarrierTypes::isWhole))
        .min(Comparator.comparing(c -> !c.parameters().stream().allMatch(Type.INT_TYPE::equals)))
        .map(c -> new Construction(c, input));
  }
}
