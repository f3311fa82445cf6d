package lockmark.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Check.Property;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Search;
import lockmark.protocol.result.Names;

/** Reads the explorer's checks: safety, and those of the family's that the assignment demands. */
final class CheckReader {
  private static final String SAFETY = "safety";
  private static final int BUDGET = 30_000;
  private static final int MAX_BUDGET = 400_000;

  private final Setting root;
  private final List<Operation> operations;
  private final Notation notation;
  private final Function<Setting, List<Integer>> arguments;

  CheckReader(
      Setting root,
      List<Operation> operations,
      Notation notation,
      Function<Setting, List<Integer>> arguments) {
    this.root = root;
    this.operations = operations;
    this.notation = notation;
    this.arguments = arguments;
  }

  List<Check> checks() {
    Setting checks = root.get("checks");
    Set<String> names = new LinkedHashSet<>(List.of(SAFETY));
    root.get("demands")
        .list()
        .forEach(demand -> names.add(demand.oneOf(checks.entries().keySet())));
    return names.stream().map(name -> check(name, checks.get(name))).toList();
  }

  List<Extra> extras(Setting setting, boolean hidden, Path sources) {
    List<Extra> extras = new ArrayList<>();
    setting
        .entries()
        .forEach(
            (name, entry) -> {
              Setting junit = entry.get("junit");
              if (junit.isSet() == entry.get("scenarios").isSet()) {
                throw entry.mistake("expected either junit or scenarios");
              } else if (junit.isSet() && !Files.isDirectory(sources)) {
                throw junit.mistake("the tests belong in the folder " + sources);
              }
              extras.add(
                  new Extra(
                      name,
                      entry.get("points").amount(0),
                      hidden,
                      sources,
                      junit.isSet() ? junit.text() : null,
                      junit.isSet() ? null : check(name, entry)));
            });
    return extras;
  }

  private Check check(String name, Setting setting) {
    Property property =
        setting.get("property").isSet()
            ? setting.get("property").choice(Property.class)
            : Property.SAFETY;
    boolean grows = property == Property.CONSTANT || property == Property.SUBLINEAR;
    List<Search> searches = new ArrayList<>();
    setting.get("scenarios").list().forEach(scenario -> addSearches(scenario, searches));
    if (searches.isEmpty() || (grows && searches.size() != 2)) {
      throw setting
          .get("scenarios")
          .mistake(
              grows
                  ? "expected two scenarios: a small one, and one 16 times as large"
                  : "expected at least one scenario");
    }
    boolean bounded = property == Property.AT_MOST || property == Property.PARALLEL;
    if (bounded && !setting.get("bound").isSet()) {
      throw setting.get("bound").mistake("this key is needed: a number");
    }
    Check.Measure measure =
        grows || property == Property.AT_MOST
            ? setting.get("measure").choice(Check.Measure.class)
            : null;
    if (measure != null && !measure.suits(property)) {
      throw setting
          .get("measure")
          .mistake("the property " + Names.of(property) + " cannot count this");
    } else if (property == Property.ELIMINATES
        && !searches.stream()
            .allMatch(search -> search.repeats() && search.threads().size() == 3)) {
      throw setting.get("scenarios").mistake("expected three threads that repeat");
    } else if (searches.stream().anyMatch(search -> search.sampled() && search.hasPhases())) {
      throw setting.get("scenarios").mistake("a scenario with phases cannot be sampled");
    }
    return new Check(
        name,
        property,
        setting.get("promise").text("the check '" + name + "' holds"),
        operations(setting.get("focus")),
        operations(setting.get("rivals")),
        measure,
        setting.get("bound").amount(0),
        root.get("excusesLockstep").flag(),
        searches);
  }

  /** By default those that acquire or, where none does, all. */
  private List<String> operations(Setting setting) {
    List<String> all = operations.stream().map(Operation::name).toList();
    List<String> acquiring =
        operations.stream().filter(o -> o.releasedBy() != null).map(Operation::name).toList();
    return setting.isSet()
        ? setting.list().stream().map(name -> name.oneOf(all)).toList()
        : acquiring.isEmpty() ? all : acquiring;
  }

  /** A scenario with several set-ups is one search for each. */
  private void addSearches(Setting scenario, List<Search> searches) {
    List<List<List<Call>>> threads =
        scenario.get("threads").list().stream().map(notation::script).toList();
    if (threads.isEmpty()) {
      throw scenario.get("threads").mistake("this key is needed: a script for each thread");
    }
    int population = scenario.get("population").integer(Math.max(2, threads.size()));
    Setting setup = scenario.get("setup");
    if (setup.isSet() && setup.list().isEmpty()) {
      throw setup.mistake("an empty list would leave the scenario out; delete the key instead");
    }
    Setting group = scenario.get("group");
    for (Setting calls : setup.isSet() ? setup.list() : List.of(setup)) {
      if (population <= root.get("threads").integer(Integer.MAX_VALUE)) {
        searches.add(
            new Search(
                arguments.apply(scenario.get("new")),
                Math.max(population, threads.size()),
                notation.calls(calls),
                threads,
                notation.calls(scenario.get("after")),
                scenario.get("repeat").flag(),
                (int)
                    Math.max(
                        1,
                        Math.min(
                            MAX_BUDGET,
                            scenario.get("budget").integer(BUDGET)
                                * root.get("budgetFactor").amount(1))),
                scenario.get("sample").flag(),
                group.isSet() ? group.text() : null,
                scenario.get("brink").integer(0),
                scenario.get("sameRandom").flag() ? ~searches.size() : searches.size()));
      }
    }
  }
}
