package lockmark.bind;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ExpressionTree;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lockmark.bind.Construction.Need;
import lockmark.bind.Construction.Offer;
import lockmark.bind.DriverText.Usage;
import lockmark.protocol.plan.Operation;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What a driver needs of a submission. This counts arguments; their types are left to javac. */
final class DriverCalls implements Demand {
  private static final Set<String> ID_NAMES =
      Set.of("id", "me", "tid", "pid", "thread", "threadid");

  final DriverText text;
  final TreeOutlines outlines;
  private final Shape.Driver driver;
  private final boolean hasExpression;
  private final Map<String, List<Usage>> usages = new HashMap<>();

  DriverCalls(
      DriverText text, Shape.Driver driver, Shape.Creation creation, TreeOutlines outlines) {
    this.text = text;
    this.outlines = outlines;
    this.driver = driver;
    this.hasExpression = creation.expression() != null;
  }

  List<Usage> usages(String name) {
    return usages.computeIfAbsent(name, text::usages);
  }

  @Override
  public List<Shape.Member> members() {
    return driver.methods().entrySet().stream()
        .map(
            method ->
                new Shape.Member(
                    new Operation(method.getKey(), List.of(), Operation.Value.NOTHING, null),
                    Stream.concat(Stream.of(method.getKey()), method.getValue().stream()).toList(),
                    false))
        .toList();
  }

  @Override
  public Optional<Target> target(
      Operation operation, @Nullable Routine view, Routine method, @Nullable Target acquirer) {
    List<Usage> all = usages(operation.name());
    List<List<? extends ExpressionTree>> calls =
        all.stream()
            .<List<? extends ExpressionTree>>flatMap(u -> Stream.ofNullable(u.arguments()))
            .toList();
    int count = method.parameters().size();
    boolean sameName = method.name().equals(operation.name());
    Target.Lead lead = null;
    if (calls.isEmpty()
        ? sameName || !all.isEmpty()
        : calls.stream().anyMatch(call -> call.size() == count)
            || (sameName && endsInArray(method))) {
      lead = Target.Lead.NONE;
    } else if (!calls.isEmpty() && !driver.startsThreads()) {
      if (calls.stream().allMatch(c -> c.size() == count + 1 && isId(c.get(0).toString()))) {
        lead = Target.Lead.OMITTED;
      } else if (calls.stream().allMatch(call -> call.size() == count - 1)
          && CarrierTypes.isWhole(method.parameters().get(0))
          && isId(method.nameOf(0))) {
        lead = Target.Lead.THREAD_ID;
      }
    }
    return lead == null ? Optional.empty() : Optional.of(new Target(view, method, lead, false));
  }

  @Override
  public boolean keepsOneObject() {
    return text.hasSolutionField();
  }

  private static boolean isId(String name) {
    return ID_NAMES.contains(Spelling.plain(name));
  }

  /** It may take any number of arguments. */
  private static boolean endsInArray(Routine routine) {
    List<Type> types = routine.parameters();
    return !types.isEmpty() && types.get(types.size() - 1).getSort() == Type.ARRAY;
  }

  @Override
  public String wanted(Shape.Member member) {
    String name = member.operation().name();
    return name
        + usages(name).stream()
            .flatMap(usage -> Stream.ofNullable(usage.arguments()))
            .findFirst()
            .map(arguments -> " with " + parameters(arguments.size()))
            .orElse("");
  }

  private static String parameters(int count) {
    return count == 1 ? "one parameter" : (count == 0 ? "no" : count) + " parameters";
  }

  @Override
  public Optional<String> lacksConstructor(Outline type, boolean allStatic) {
    return usages(Routine.CONSTRUCTOR).stream()
        .filter(usage -> !hasExpression && construction(type, usage).isEmpty())
        .findFirst()
        .map(
            usage ->
                offers(usage).stream()
                    .map(Offer::name)
                    .collect(joining(", ", "a constructor that takes (", ")")));
  }

  /** The constructor for one {@code new Solution}, whose arguments are the offers. */
  Optional<Construction> construction(Outline type, Usage usage) {
    List<Offer> offers = offers(usage);
    Optional<Construction> tuned = Construction.best(type, offers, outlines);
    Optional<Routine> asWritten =
        Construction.callable(type).stream()
            .filter(c -> isAsWritten(c, usage) && !givesNumberForObject(c, offers))
            .findFirst();
    // Where the handout's arguments fit, they are moved only if the parameters' names say so.
    return asWritten.isEmpty()
        ? tuned
        : tuned
            .filter(c -> c.constructor().equals(asWritten.get()) && followsNames(c, offers))
            .or(() -> asWritten.map(c -> Construction.passing(c, 0)));
  }

  /** A driver that writes {@code Solution::new} chooses between no argument and one itself. */
  static boolean isAsWritten(Routine constructor, Usage usage) {
    int count = constructor.parameters().size();
    List<? extends ExpressionTree> arguments = usage.arguments();
    return arguments == null
        ? count <= 1
        : count == arguments.size()
            || (endsInArray(constructor) && count == 1 && !arguments.isEmpty());
  }

  private boolean givesNumberForObject(Routine constructor, List<Offer> offers) {
    List<Type> types = constructor.parameters();
    return IntStream.range(0, Math.min(types.size(), offers.size()))
        .anyMatch(
            i ->
                offers.get(i).numeric()
                    && outlines.own(types.get(i).getInternalName()) != null
                    && types.get(i).getSort() == Type.OBJECT);
  }

  /** Whether a name asks for some argument to be moved, and no name speaks against that. */
  private static boolean followsNames(Construction construction, List<Offer> offers) {
    boolean asked = false;
    for (int i = 0; i < construction.arguments().size(); i++) {
      Construction.Argument argument = construction.arguments().get(i);
      if (argument.madeUp()) {
        return false;
      }
      Tuning role = Tuning.of(construction.constructor().nameOf(i));
      Tuning offered = Tuning.of(offers.get(argument.value()).name());
      if (role != Tuning.OTHER && offered != Tuning.OTHER) {
        if (role != offered) {
          return false;
        }
        asked |= argument.value() != i;
      }
    }
    return asked;
  }

  List<Offer> offers(Usage usage) {
    List<? extends ExpressionTree> arguments = usage.arguments();
    if (arguments == null) {
      return usage.within() != null
              && usage.within().getParameters().stream()
                  .anyMatch(parameter -> parameter.getName().contentEquals("threads"))
          ? List.of(new Offer("threads", true, Need.OPTIONAL))
          : List.of();
    }
    return arguments.stream()
        .map(
            argument -> {
              String name = argument.toString();
              boolean numeric = text.isNumeric(argument, usage);
              boolean tuning =
                  numeric
                      && driver.tuning().stream()
                          .anyMatch(
                              word ->
                                  Collections.indexOfSubList(
                                          Spelling.words(name), Spelling.words(word))
                                      >= 0);
              return new Offer(name, numeric, tuning ? Need.OPTIONAL : Need.REQUIRED);
            })
        .toList();
  }
}
