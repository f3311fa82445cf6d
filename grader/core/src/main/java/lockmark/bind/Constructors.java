package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lockmark.bind.Construction.Need;
import lockmark.bind.Construction.Offer;
import lockmark.shape.Shape;
import org.objectweb.asm.Type;

/**
 * Finds the constructor for the harness to call. It offers the handout's arguments, and after them
 * the number of threads.
 */
final class Constructors {
  private Constructors() {}

  static Optional<Construction> find(Outline type, Shape.Creation creation, Outlines outlines) {
    int count = creation.parameters().size();
    Integer spare = creation.spare();
    List<Offer> offers = new ArrayList<>();
    creation
        .parameters()
        .forEach(
            name ->
                offers.add(
                    new Offer(name, true, creation.optional() ? Need.OPTIONAL : Need.REQUIRED)));
    offers.add(
        new Offer("threads", true, creation.takesThreads() ? Need.OPTIONAL : Need.ON_REQUEST));
    Optional<Construction> tuned =
        Construction.best(type, offers, outlines)
            // An object may stand for the number of threads, and a new one would not know it.
            .filter(c -> !c.makesObjects() || allowsNone(creation) || c.takes(0));
    return taking(type, count, count > 0)
        .map(c -> Construction.passing(c, 0))
        .or(() -> taking(type, 1, creation.takesThreads()).map(c -> Construction.passing(c, count)))
        .or(() -> taking(type, 0, allowsNone(creation)).map(c -> Construction.passing(c, 0)))
        .or(
            () ->
                spare == null
                    ? Optional.empty()
                    : taking(type, 1, true)
                        .map(
                            c ->
                                new Construction(
                                    c, List.of(new Construction.Argument(spare, true)))))
        .or(() -> tuned.filter(c -> !c.arguments().isEmpty()));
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

  private static Optional<Routine> taking(Outline type, int count, boolean allowed) {
    return Construction.callable(type).stream()
        .filter(c -> allowed && c.parameters().size() == count)
        .filter(c -> c.parameters().stream().allMatch(CarrierTypes::isWhole))
        .min(Comparator.comparing(c -> !c.parameters().stream().allMatch(Type.INT_TYPE::equals)));
  }
}
