package lockmark.gradebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import lockmark.gradebook.Roster.Row;

/**
 * Pairs the rows of a roster with the people of another list, one kind of mark after another. A
 * pair is made only if nobody else fits either side, so the order of the lists never matters.
 *
 * @param <T> the other list's elements, all different
 */
final class Matching<T> {
  /** One kind of mark, and which of the pairs that share one can be the same person. */
  record Step<T>(
      String mark,
      Function<Person, Set<String>> ofRow,
      Function<T, Set<String>> ofOther,
      BiPredicate<Person, T> possible) {

    Step(String mark, Function<Person, Set<String>> ofRow, Function<T, Set<String>> ofOther) {
      this(mark, ofRow, ofOther, (person, other) -> true);
    }
  }

  private final List<Row> rows;
  private final List<T> others;
  private final Function<T, String> describe;
  private final Map<Row, T> pairs = new HashMap<>();
  private final Map<T, Row> owners = new HashMap<>();
  private final Set<Object> doubtful = new HashSet<>();
  private final List<Matches.Doubt<T>> doubts = new ArrayList<>();

  Matching(List<Row> rows, List<T> others, Function<T, String> describe) {
    this.rows = rows;
    this.others = others;
    this.describe = describe;
  }

  /** Pairs those who are still free. Where several fit each other, all of them are in doubt. */
  void pair(Step<T> step) {
    Map<Row, Set<T>> fits =
        fits(
            rows.stream().filter(this::isFree).toList(),
            others.stream().filter(this::isFreeOther).toList(),
            step);
    Map<T, Set<Row>> fitted = new HashMap<>();
    fits.forEach(
        (row, found) ->
            found.forEach(other -> fitted.computeIfAbsent(other, o -> new HashSet<>()).add(row)));
    for (Row start : fits.keySet()) {
      if (!isFree(start)) {
        continue;
      }
      List<Row> linked = new ArrayList<>(List.of(start));
      Set<Row> seen = new HashSet<>(linked);
      Set<T> found = new LinkedHashSet<>();
      for (int i = 0; i < linked.size(); i++) {
        for (T other : fits.getOrDefault(linked.get(i), Set.of())) {
          if (found.add(other)) {
            fitted.getOrDefault(other, Set.of()).stream().filter(seen::add).forEach(linked::add);
          }
        }
      }
      if (linked.size() == 1 && found.size() == 1) {
        pairs.put(start, found.iterator().next());
        owners.put(found.iterator().next(), start);
      } else {
        doubt(seen, found, "the " + step.mark() + " does not tell which is which");
      }
    }
  }

  /** Undoes each pair whose row also fits, by this mark, somebody whom no row has claimed. */
  void doubtRowsThatFitAnother(Step<T> step) {
    fits(
            rows.stream().filter(pairs::containsKey).toList(),
            others.stream().filter(this::isFreeOther).toList(),
            step)
        .forEach(
            (row, found) -> {
              Set<T> all = new LinkedHashSet<>();
              all.add(pairs.get(row));
              all.addAll(found);
              doubt(Set.of(row), all, "the " + step.mark() + " points to another of them");
            });
  }

  /** Undoes each pair whose person also fits, by this mark, a row that has found nobody. */
  void doubtThoseWhoFitAnotherRow(Step<T> step) {
    fits(rows.stream().filter(this::isFree).toList(), others, step)
        .forEach(
            (row, found) -> {
              for (T other : found) {
                Row owner = owners.get(other);
                if (owner != null) {
                  doubt(Set.of(row, owner), Set.of(other), "they may be one person, listed twice");
                }
              }
            });
  }

  /** Undoes each pair that fails this test. */
  void doubtUnless(BiPredicate<Person, T> sound, String why) {
    for (Row row : rows) {
      T other = pairs.get(row);
      if (other != null && !sound.test(row.person(), other)) {
        doubt(Set.of(row), Set.of(other), why);
      }
    }
  }

  Matches<T> result() {
    Map<Row, T> found = new LinkedHashMap<>();
    rows.stream().filter(pairs::containsKey).forEach(row -> found.put(row, pairs.get(row)));
    return new Matches<>(
        found,
        rows.stream().filter(this::isFree).toList(),
        others.stream().filter(this::isFreeOther).toList(),
        List.copyOf(doubts));
  }

  private Map<Row, Set<T>> fits(List<Row> someRows, List<T> someOthers, Step<T> step) {
    Map<String, List<T>> byMark = new HashMap<>();
    for (T other : someOthers) {
      step.ofOther()
          .apply(other)
          .forEach(mark -> byMark.computeIfAbsent(mark, m -> new ArrayList<>()).add(other));
    }
    Map<Row, Set<T>> fits = new LinkedHashMap<>();
    for (Row row : someRows) {
      for (String mark : step.ofRow().apply(row.person())) {
        for (T other : byMark.getOrDefault(mark, List.of())) {
          if (step.possible().test(row.person(), other)) {
            fits.computeIfAbsent(row, r -> new LinkedHashSet<>()).add(other);
          }
        }
      }
    }
    return fits;
  }

  private void doubt(Set<Row> someRows, Set<T> someOthers, String why) {
    List<Row> sorted = rows.stream().filter(someRows::contains).toList();
    sorted.forEach(pairs::remove);
    someOthers.forEach(owners::remove);
    doubtful.addAll(someRows);
    doubtful.addAll(someOthers);
    String message =
        sorted.stream().map(Row::describe).collect(joining(" and "))
            + (sorted.size() == 1 ? " fits " : " fit ")
            + someOthers.stream().map(describe).sorted().collect(joining(" and "))
            + ", and "
            + why;
    doubts.add(new Matches.Doubt<>(sorted, List.copyOf(someOthers), message));
  }

  private boolean isFree(Row row) {
    return !pairs.containsKey(row) && !doubtful.contains(row);
  }

  private boolean isFreeOther(T other) {
    return !owners.containsKey(other) && !doubtful.contains(other);
  }
}
