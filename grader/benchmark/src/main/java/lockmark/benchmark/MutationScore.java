package lockmark.benchmark;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts of mutants by what became of them. */
final class MutationScore {
  private static final String ROW = "%-22s %7s %9s %13s  %s";
  static final String HEADING =
      ROW.formatted("", "killed", "survived", "uncompilable", "killed as");

  private final List<Fate> fates = new ArrayList<>();

  void add(Fate fate) {
    fates.add(fate);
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
        kinds.entrySet().stream().map(e -> e.getValue() + " " + e.getKey()).collect(joining(", ")));
  }
}
