package lockmark.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;

/**
 * Which operations the assignment lets different threads call on one object. In a buffer for one
 * producer and one consumer, {@code put} meets {@code take}, but never another {@code put}.
 *
 * @param rivals for each operation, those that another thread may be calling
 */
public record Writers(Map<String, List<String>> rivals) {

  /** Nothing is known, so any two calls may overlap. */
  public static final Writers ANY = new Writers(Map.of());

  public static Writers of(Plan plan) {
    Map<String, Set<String>> rivals = new TreeMap<>();
    plan.operations().forEach(operation -> rivals.put(operation.name(), new HashSet<>()));
    for (Scenario scenario : plan.checks().stream().flatMap(c -> c.scenarios().stream()).toList()) {
      List<Set<String>> threads = scenario.threads().stream().map(Writers::operations).toList();
      for (int one = 0; one < threads.size(); one++) {
        List<Set<String>> others = new ArrayList<>(threads);
        others.remove(one);
        for (String operation : threads.get(one)) {
          others.forEach(rivals.computeIfAbsent(operation, unused -> new HashSet<>())::addAll);
        }
      }
    }
    // A program that starts threads of its own has writers of which the plan knows nothing.
    return plan.model().startsThreads()
        ? ANY
        : new Writers(
            rivals.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, e -> List.copyOf(e.getValue()))));
  }

  private static Set<String> operations(List<List<Call>> turns) {
    return turns.stream().flatMap(List::stream).map(Call::operation).collect(Collectors.toSet());
  }

  Stream<String> operations() {
    return rivals.keySet().stream();
  }

  /** Whether all calls of these operations come from one thread. */
  boolean isSingle(Set<String> operations) {
    return !operations.isEmpty()
        && operations.stream()
            .flatMap(operation -> rivals.getOrDefault(operation, List.of()).stream())
            .noneMatch(operations::contains);
  }
}
