package lockmark.assignment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import lockmark.explorer.property.Keys;
import lockmark.explorer.property.Properties;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Scenario;

/** Reads the explorer's checks: safety, and those of the family's that the assignment demands. */
final class CheckReader {
  private static final Set<String> NOT_THE_PROPERTYS =
      Set.of("property", "promise", "scenarios", "points", "junit");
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

    Set<String> names = new LinkedHashSet<>(List.of(Check.SAFETY));
    root.get("demands")
        .list()
        .forEach(demand -> names.add(demand.oneOf(checks.entries().keySet())));
    checks
        .entries()
        .forEach(
            (name, check) -> {
              if (!names.contains(name)) {
                validate(name, check, List.of(), false);
              }
            });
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

  private static String property(Setting check) {
    return check.get("property").isSet()
        ? check.get("property").oneOf(Properties.names())
        : Check.SAFETY;
  }

  private Check check(String name, Setting setting) {
    List<Scenario> scenarios = new ArrayList<>();
    setting.get("scenarios").list().forEach(scenario -> addScenarios(scenario, scenarios));
    Check check = validate(name, setting, scenarios, true);
    if (scenarios.isEmpty()) {
      throw setting.get("scenarios").mistake("expected at least one scenario");
    } else if (scenarios.stream()
        .anyMatch(scenario -> scenario.sampled() && scenario.hasPhases())) {
      throw setting.get("scenarios").mistake("a scenario with phases cannot be sampled");
    }
    return check;
  }

  /**
   * Lets the property read its keys. A check that is not demanded need not suit this assignment,
   * but must not be misspelt.
   */
  private Check validate(String name, Setting setting, List<Scenario> scenarios, boolean demanded) {
    Map<String, List<String>> keys = new TreeMap<>();
    setting
        .entries()
        .forEach(
            (key, value) -> {
              if (value.isSet() && !NOT_THE_PROPERTYS.contains(key)) {
                keys.put(
                    key,
                    value.list().stream()
                        .map(one -> one.value() instanceof String text ? text : "...")
                        .toList());
              }
            });
    var check =
        new Check(
            name,
            property(setting),
            setting.get("promise").text("the check '" + name + "' holds"),
            keys,
            root.get("excusesLockstep").flag(),
            scenarios);
    try {
      Properties.validate(check, operations);
    } catch (Keys.Mistake e) {
      if (demanded || e.given.equals(e.key)) {
        throw setting
            .get(e.key)
            .mistake(
                e.getMessage() + (e.choices.isEmpty() ? "" : Setting.advice(e.given, e.choices)));
      }
    }
    return check;
  }

  /** A scenario with several set-ups is one for each. */
  private void addScenarios(Setting scenario, List<Scenario> scenarios) {
    List<List<List<Call>>> threads =
        scenario.get("threads").list().stream().map(notation::script).toList();
    if (threads.isEmpty()) {
      throw scenario.get("threads").mistake("this key is needed: a script for each thread");
    }
    for (Call call : threads.stream().flatMap(List::stream).flatMap(List::stream).toList()) {
      if (operations.stream().noneMatch(own -> own.name().equals(call.operation()))
          && (call.argument(0) < 0
              || call.argument(0) >= threads.size()
              || root.get("model").text().equals("barrier")
              || scenario.get("repeat").flag())) {
        throw scenario
            .get("threads")
            .mistake(
                call
                    + " needs one of the scenario's threads, and suits neither a barrier nor a scenario that repeats");
      }
    }
    int population = scenario.get("population").integer(Math.max(2, threads.size()));
    Setting setup = scenario.get("setup");
    if (setup.isSet() && setup.list().isEmpty()) {
      throw setup.mistake("an empty list would leave the scenario out; delete the key instead");
    }
    Setting group = scenario.get("group");
    for (Setting calls : setup.isSet() ? setup.list() : List.of(setup)) {
      if (population <= root.get("threads").integer(Integer.MAX_VALUE)) {
        scenarios.add(
            new Scenario(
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
                scenario.get("sameRandom").flag() ? ~scenarios.size() : scenarios.size()));
      }
    }
  }
}
