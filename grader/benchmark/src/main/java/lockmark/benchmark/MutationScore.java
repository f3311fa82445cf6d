package lockmark.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Counts of mutants by what became of them. */
final class MutationScore {
  private static final String ROW = "%-22s %7s %9s %13s %9s %8s  %s";
  static final String HEADING =
      ROW.formatted("", "killed", "survived", "uncompilable", "repaired", "located", "killed as");

  private final List<Fate> fates = new ArrayList<>();
  private final List<Diagnosis> diagnoses = new ArrayList<>();

  void add(Fate fate) {
    fates.add(fate);
  }

  void add(Diagnosis diagnosis) {
    diagnoses.add(diagnosis);
  }

  private String count(Predicate<Diagnosis> test) {
    return diagnoses.isEmpty() ? "-" : Long.toString(diagnoses.stream().filter(test).count());
  }

  /**
   * The shares of the killed mutants that were repaired and located; no lines if none was
   * diagnosed.
   */
  List<String> shares() {
    return diagnoses.isEmpty()
        ? List.of()
        : List.of(
            share("verified repair", Diagnosis::isRepaired),
            share(
                "window or line within " + Diagnosis.NEAR + " lines of the slip",
                Diagnosis::isNear),
            share("the same, or the repair's line", Diagnosis::isNearWithRepair),
            String.format(
                Locale.ROOT,
                "lines of the methods that are so near a window or line: %.1f%%",
                100 * diagnoses.stream().mapToDouble(Diagnosis::breadth).average().orElseThrow()));
  }

  private String share(String what, Predicate<Diagnosis> test) {
    long count = diagnoses.stream().filter(test).count();
    return String.format(
        Locale.ROOT,
        "%s: %d of %d killed (%.1f%%)",
        what,
        count,
        diagnoses.size(),
        100.0 * count / diagnoses.size());
  }

  long count(Fate.End end) {
    return fates.stream().filter(fate -> fate.end() == end).count();
  }

  String row(String name) {
    Map<String, Integer> kinds = new TreeMap<>();
    fates.stream()
        .filter(fate -> fate.end() == Fate.End.FAILED)
        .forEach(fate -> kinds.merge(fate.kind(), 1, Integer::sum));
    return ROW.formatted(
        name,
        count(Fate.End.FAILED),
        count(Fate.End.PASSED),
        count(Fate.End.UNCOMPILABLE),
        count(Diagnosis::isRepaired),
        count(Diagnosis::isNear),
        kinds.entrySet().stream().map(e -> e.getValue() + " " + e.getKey()).collect(joining(", ")));
  }
}
