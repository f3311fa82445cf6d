package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The constructor that is called, and what it is given.
 *
 * @param arguments one for each of its parameters
 */
record Construction(Routine constructor, List<Argument> arguments) {
  private static final int MOST_MADE_UP = 4;

  /** An argument that the caller has to give. */
  record Offer(String name, boolean numeric, Need need) {}

  /** Whether a constructor must take an offer. */
  enum Need {
    REQUIRED,
    OPTIONAL,
    /** Only for a parameter that asks for it by its name. */
    ON_REQUEST
  }

  /** The offer at that position, or if {@code madeUp}, that very number or a new object. */
  record Argument(int value, boolean madeUp) {}

  /** The offers in their order, and nothing else. */
  static Construction passing(Routine constructor, int firstOffer) {
    return new Construction(
        constructor,
        IntStream.range(0, constructor.parameters().size())
            .mapToObj(i -> new Argument(firstOffer + i, false))
            .toList());
  }

  /** The constructors that may be called. Those of a private nested class are all private. */
  static List<Routine> callable(Outline type) {
    List<Routine> open =
        type.constructors().stream().filter(c -> !c.is(Opcodes.ACC_PRIVATE)).toList();
    return open.isEmpty() ? type.constructors() : open;
  }

  /** The one that takes most of the offers, with made-up values for its other parameters. */
  static Optional<Construction> best(Outline type, List<Offer> offers, Outlines outlines) {
    return callable(type).stream()
        .flatMap(constructor -> match(constructor, offers, outlines).stream())
        .min(
            Comparator.comparingLong((Construction c) -> c.madeUp() - c.arguments().size())
                .thenComparing(Construction::makesObjects)
                .thenComparingLong(Construction::madeUp));
  }

  private static Optional<Construction> match(
      Routine constructor, List<Offer> offers, Outlines outlines) {
    List<Type> types = constructor.parameters();
    List<Tuning> roles =
        IntStream.range(0, types.size()).mapToObj(i -> Tuning.of(constructor.nameOf(i))).toList();
    List<Integer> given = new ArrayList<>(Collections.nCopies(types.size(), -1));
    for (int o = 0; o < offers.size(); o++) {
      Tuning role = Tuning.of(offers.get(o).name());
      if (offers.get(o).numeric() && role != Tuning.OTHER) {
        give(given, o, i -> roles.get(i) == role && holdsNumber(types.get(i)));
      }
    }
    for (int o = 0; o < offers.size(); o++) {
      Offer offer = offers.get(o);
      IntPredicate takes = i -> takes(types.get(i), offer);
      if (offer.need() != Need.ON_REQUEST) {
        give(given, o, takes.and(i -> roles.get(i) == Tuning.OTHER && !isBound(constructor, i)));
        give(given, o, takes.and(i -> roles.get(i) == Tuning.CAPACITY));
      }
      if (offer.need() == Need.REQUIRED && !give(given, o, takes)) {
        return Optional.empty();
      }
    }
    int capacity = offers.stream().map(o -> Tuning.of(o.name())).toList().indexOf(Tuning.CAPACITY);
    List<Argument> arguments = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      int offer = given.get(i) < 0 && roles.get(i) == Tuning.STRIPES ? capacity : given.get(i);
      if (given.get(i) < 0
          && !Tuning.suits(types.get(i))
          && !isReadyMade(types.get(i), constructor, outlines)) {
        return Optional.empty();
      }
      arguments.add(
          new Argument(offer < 0 ? Tuning.valueFor(constructor.nameOf(i)) : offer, offer < 0));
    }
    return Optional.of(new Construction(constructor, arguments))
        .filter(construction -> construction.madeUp() <= MOST_MADE_UP);
  }

  /** Whether it is another of the submission's classes, and needs nothing to be constructed. */
  private static boolean isReadyMade(Type type, Routine wanting, Outlines outlines) {
    Outline own = type.getSort() == Type.OBJECT ? outlines.own(type.getInternalName()) : null;
    return own != null
        && own.isConcrete()
        && !own.name().equals(wanting.owner())
        && own.constructors().stream()
            .anyMatch(c -> c.parameters().isEmpty() && !c.is(Opcodes.ACC_PRIVATE));
  }

  /** Whether the argument at that position is a new object of one of the submission's classes. */
  boolean makesObject(int position) {
    return arguments.get(position).madeUp()
        && !Tuning.suits(constructor.parameters().get(position));
  }

  boolean makesObjects() {
    return IntStream.range(0, arguments.size()).anyMatch(this::makesObject);
  }

  /** Gives the offer to the first free parameter that will have it, unless one has it already. */
  private static boolean give(List<Integer> given, int offer, IntPredicate willing) {
    if (!given.contains(offer)) {
      IntStream.range(0, given.size())
          .filter(i -> given.get(i) < 0 && willing.test(i))
          .findFirst()
          .ifPresent(i -> given.set(i, offer));
    }
    return given.contains(offer);
  }

  /** A bare {@code min} or {@code max} is a limit of the student's own. */
  private static boolean isBound(Routine constructor, int position) {
    return constructor.nameOf(position).matches("(?i)min|max");
  }

  private static boolean holdsNumber(Type type) {
    return CarrierTypes.isWhole(type) || CarrierTypes.isGeneral(type);
  }

  private static boolean takes(Type type, Offer offer) {
    return offer.numeric()
        ? CarrierTypes.isWhole(type)
        : CarrierTypes.isReference(type) || offer.need() == Need.REQUIRED;
  }

  private long madeUp() {
    return arguments.stream().filter(Argument::madeUp).count();
  }

  boolean takes(int offer) {
    return arguments.contains(new Argument(offer, false));
  }

  /** A made-up number or unit, as Java. */
  String literal(int position) {
    Type type = CarrierTypes.unboxed(constructor.parameters().get(position));
    return type.equals(CarrierTypes.TIME_UNIT)
        ? type.getClassName() + "." + Tuning.UNIT
        : "(" + type.getClassName() + ") " + arguments.get(position).value();
  }

  /** As in {@code Sorter(int, grain = 4)}, which shows what was made up. */
  String spell() {
    List<Type> types = constructor.parameters();
    return CarrierTypes.simpleName(Type.getObjectType(constructor.owner()))
        + IntStream.range(0, types.size())
            .mapToObj(
                i ->
                    makesObject(i)
                        ? "new " + CarrierTypes.simpleName(types.get(i)) + "()"
                        : arguments.get(i).madeUp() && !constructor.nameOf(i).isEmpty()
                            ? constructor.nameOf(i) + " = " + literal(i).replaceFirst(".*[ .]", "")
                            : CarrierTypes.simpleName(types.get(i)))
            .collect(joining(", ", "(", ")"));
  }
}
