package lockmark.explorer.property;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Names;

/** A check's keys, as its property reads them. */
public final class Keys {
  /** Format 1 lets every check have these, whether or not its property reads them. */
  private static final Set<String> ALWAYS_ALLOWED = Set.of("focus", "rivals", "measure", "bound");

  /** A key that is missing or wrong. If there are choices, it is none of them. */
  public static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final String key;
    public final transient String given;
    public final transient List<String> choices;

    private Mistake(String key, String message, String given, Collection<String> choices) {
      super(message);
      this.key = key;
      this.given = given;
      this.choices = List.copyOf(choices);
    }
  }

  final Check check;
  private final List<Operation> operations;
  private final Set<String> read = new TreeSet<>(ALWAYS_ALLOWED);

  Keys(Check check, List<Operation> operations) {
    this.check = check;
    this.operations = operations;
  }

  private List<String> values(String key) {
    read.add(key);
    return check.keys().getOrDefault(key, List.of());
  }

  /**
   * The names of some operations. By default they are those that acquire or, where none does, all.
   */
  List<String> operations(String key) {
    List<String> all = operations.stream().map(Operation::name).toList();
    List<String> acquiring = acquiring();
    values(key).forEach(name -> oneOf(key, name, all));
    return check.keys().containsKey(key) ? values(key) : acquiring.isEmpty() ? all : acquiring;
  }

  /** The names of all operations that acquire. */
  List<String> acquiring() {
    return operations.stream().filter(o -> o.releasedBy() != null).map(Operation::name).toList();
  }

  /** The names of some operations that acquire. By default they are all of those. */
  List<String> acquiring(String key) {
    require(!acquiring().isEmpty(), "property", "this needs an operation with 'releasedBy'");
    List<String> names = operations(key);
    names.forEach(name -> require(acquiring().contains(name), key, name + " acquires nothing"));
    return names;
  }

  /** A number from 0 up, which must be given. */
  double number(String key) {
    List<String> values = values(key);
    require(!values.isEmpty(), key, "this key is needed: a number");
    require(
        values.size() == 1
            && values.get(0).matches("\\+?[\\d_]*\\.?\\d[\\d_]*\\.?([eE][-+]?\\d+)?"),
        key,
        "expected a number from 0 up, not '" + String.join(", ", values) + "'");
    return Double.parseDouble(values.get(0).replace("_", ""));
  }

  double number(String key, double otherwise) {
    return values(key).isEmpty() ? otherwise : number(key);
  }

  /** A whole number from 0 up, which must be given. */
  int count(String key) {
    double number = number(key);
    require(number == (int) number, key, "expected a whole number");
    return (int) number;
  }

  int count(String key, int otherwise) {
    return values(key).isEmpty() ? otherwise : count(key);
  }

  /** One of the enum's constants, which must be given. */
  <E extends Enum<E>> E choice(String key, Class<E> type) {
    require(values(key).size() == 1, key, "this key is needed");
    List<E> constants = List.of(type.getEnumConstants());
    return constants.get(
        oneOf(key, values(key).get(0), constants.stream().map(Names::of).toList()));
  }

  private static int oneOf(String key, String value, List<String> choices) {
    if (!choices.contains(value)) {
      throw new Mistake(key, "unknown value '" + value + "'", value, choices);
    }
    return choices.indexOf(value);
  }

  /** Refuses the check unless the condition holds. */
  void require(boolean condition, String key, String otherwise) {
    if (!condition) {
      throw new Mistake(key, otherwise, "", List.of());
    }
  }

  /** Refuses the check unless all its scenarios are as the property needs them. */
  void requireScenarios(Predicate<Scenario> condition, String otherwise) {
    require(check.scenarios().stream().allMatch(condition), "scenarios", otherwise);
  }

  void refuseUnread() {
    for (String key : check.keys().keySet()) {
      if (!read.contains(key)) {
        read.addAll(List.of("property", "promise", "scenarios"));
        throw new Mistake(key, "unknown key", key, read);
      }
    }
  }
}
