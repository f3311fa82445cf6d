package lockmark.explorer.trace;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import lockmark.protocol.result.TraceStep;

/**
 * Shortens a trace by putting summaries in place of rows, the least telling ones first. A summary
 * keeps its rows, so that a reader can open it.
 */
public final class Folding {
  /**
   * A trace of this length is taken in at a glance. Only rows of no consequence go, to get there.
   */
  private static final int SHORT = 15;

  /** Rows that bear on the fault go only from a trace that is longer than this. */
  private static final int LONG = 28;

  private static final int LONGEST = 40;
  private static final int LONGEST_ROUND = 8;
  private static final int FEWEST_STEPS = 3;
  private static final int MOST_NAMED = 3;

  /** One row of the folded trace. Its text is empty if it stands for just itself. */
  private record Part(List<Row> rows, String text, boolean wholeCalls) {
    Row first() {
      return rows.get(0);
    }

    boolean isEssential() {
      return rows.stream().anyMatch(row -> row.essential);
    }

    TraceStep shown() {
      return text.isEmpty()
          ? first().shown()
          : new TraceStep(
              first().thread,
              null,
              null,
              text,
              first().repeats,
              null,
              rows.stream().map(Row::shown).toList());
    }
  }

  /** The parts from {@code start} to before {@code end}. */
  private record Run(int start, int end) {
    int length() {
      return end - start;
    }
  }

  private final List<Part> parts = new ArrayList<>();

  /**
   * @param inWindow whether a row runs while another thread is held up in a way that matters
   */
  Folding(List<Row> all, Predicate<Row> inWindow) {
    List<Row> rows = withoutRepeatedRounds(all);
    rows.forEach(row -> parts.add(new Part(List.of(row), "", false)));
    foldSetUp();
    if (parts.size() <= SHORT) {
      return;
    }
    rows.get(rows.size() - 1).essential = true;
    Set<Row> telling = new HashSet<>();
    rows.stream().filter(row -> rows.stream().anyMatch(row::conflictsWith)).forEach(telling::add);
    foldCalls(SHORT, inWindow.negate());
    foldSteps(SHORT, row -> !telling.contains(row));
    foldCalls(LONG, row -> true);
    foldSteps(LONG, row -> true);
    joinCalls();
    foldStart();
  }

  /** Shortens a trace whose rows are whole calls, of which the last ones matter most. */
  public static List<TraceStep> ofCalls(List<TraceStep> calls) {
    int cut = calls.size() - (SHORT - 1);
    if (cut < 2) {
      return calls;
    }
    List<TraceStep> trace = new ArrayList<>(calls.subList(cut, calls.size()));
    trace.add(
        0,
        new TraceStep(
            calls.get(0).thread(),
            null,
            null,
            "... " + cut + " earlier calls ...",
            false,
            null,
            List.copyOf(calls.subList(0, cut))));
    return trace;
  }

  List<TraceStep> trace() {
    return parts.stream().map(Part::shown).toList();
  }

  /** How many rows of the folded trace there are up to that step of the machine. */
  int rowsUpTo(long step) {
    return (int) parts.stream().takeWhile(part -> part.first().step <= step).count();
  }

  /** Two equal rounds show that there is a loop; a third adds nothing. */
  private static List<Row> withoutRepeatedRounds(List<Row> all) {
    List<Row> rows = new ArrayList<>();
    List<TraceStep> steps = new ArrayList<>();
    for (Row row : all) {
      rows.add(row);
      steps.add(row.shown());
      int end = steps.size();
      for (int length = 1; length <= LONGEST_ROUND && 3 * length <= end; length++) {
        List<TraceStep> last = steps.subList(end - length, end);
        if (rows.subList(end - length, end).stream()
                .allMatch(one -> one.site != null && !one.essential)
            && last.equals(steps.subList(end - 2 * length, end - length))
            && last.equals(steps.subList(end - 3 * length, end - 2 * length))) {
          last.clear();
          rows.subList(end - length, end).clear();
          break;
        }
      }
    }
    return rows;
  }

  private void foldSetUp() {
    while (true) {
      Run run =
          longestRun(
              part -> part.text.isEmpty() && part.first().fixture != null && !part.isEssential(),
              (a, b) -> a.first().fixture == b.first().fixture);
      if (run.length() == 0) {
        return;
      }
      fold(
          run,
          Objects.requireNonNull(
              Objects.requireNonNull(parts.get(run.start).first().fixture).summary),
          false);
    }
  }

  /** Folds calls that succeed with no other thread's step between theirs, the earliest first. */
  private void foldCalls(int goal, Predicate<Row> mayGo) {
    for (int start = 0; start < parts.size() && parts.size() > goal; start++) {
      Row first = parts.get(start).first();
      Row.Span call = first.call;
      if (call == null || call.summary == null || first.edge != TraceStep.Edge.CALL) {
        continue;
      }
      int end = start;
      while (end < parts.size()
          && parts.get(end).first().call == call
          && parts.get(end).first().repeats == first.repeats) {
        end++;
      }
      if (end - start > 1
          && parts.subList(end, parts.size()).stream().noneMatch(part -> part.first().call == call)
          && parts.subList(start, end).stream()
              .allMatch(part -> !part.isEssential() && mayGo.test(part.first()))) {
        fold(new Run(start, end), call.summary, true);
      }
    }
  }

  /** Folds one thread's neighbouring steps inside a call, the longest run first. */
  private void foldSteps(int goal, Predicate<Row> mayGo) {
    Predicate<Part> isStep =
        part ->
            !part.isEssential()
                && part.rows.stream().allMatch(row -> row.edge == null && mayGo.test(row));
    while (parts.size() > goal) {
      Run longest = longestRun(isStep, Folding::areOfOneThread);
      if (longest.length() < FEWEST_STEPS) {
        return;
      }
      fold(longest, describe(rowsOf(longest)), false);
    }
  }

  private void joinCalls() {
    while (parts.size() > LONG) {
      Run longest = longestRun(Part::wholeCalls, Folding::areOfOneThread);
      if (longest.length() < 2) {
        return;
      }
      List<Part> calls = parts.subList(longest.start, longest.end);
      fold(
          longest,
          calls.size() <= MOST_NAMED
              ? calls.stream().map(Part::text).collect(joining("; "))
              : "... " + calls.size() + " calls, the last: " + calls.get(calls.size() - 1).text,
          true);
    }
  }

  /** As a last resort, folds the rows of several threads together, from the start. */
  private void foldStart() {
    if (parts.size() <= LONGEST) {
      return;
    }
    for (boolean keepsEssentials : new boolean[] {true, false}) {
      int goal = keepsEssentials ? LONG : LONGEST;
      for (int start = 0; start < parts.size() && parts.size() > goal; start++) {
        int end = start;
        while (end < parts.size()
            && end - start <= parts.size() - goal
            && !(keepsEssentials && parts.get(end).isEssential())
            && parts.get(end).first().repeats == parts.get(start).first().repeats) {
          end++;
        }
        if (end - start > 1) {
          List<Row> rows = rowsOf(new Run(start, end));
          String threads = Words.threads(rows.stream().map(row -> row.thread).distinct().toList());
          fold(
              new Run(start, end),
              "... "
                  + rows.size()
                  + " steps of "
                  + (threads.length() > 24 ? "many threads" : threads)
                  + " ...",
              false);
        }
      }
    }
  }

  private static boolean areOfOneThread(Part a, Part b) {
    return a.first().thread == b.first().thread && a.first().repeats == b.first().repeats;
  }

  private Run longestRun(Predicate<Part> member, BiPredicate<Part, Part> together) {
    List<Run> runs = new ArrayList<>(List.of(new Run(0, 0)));
    for (int start = 0; start < parts.size(); ) {
      int end = start;
      while (end < parts.size()
          && member.test(parts.get(end))
          && together.test(parts.get(start), parts.get(end))) {
        end++;
      }
      runs.add(new Run(start, end));
      start = Math.max(end, start + 1);
    }
    return runs.stream().max(Comparator.comparingInt(Run::length)).orElseThrow();
  }

  private List<Row> rowsOf(Run run) {
    return parts.subList(run.start, run.end).stream().flatMap(part -> part.rows.stream()).toList();
  }

  private void fold(Run run, String text, boolean wholeCalls) {
    var summary = new Part(rowsOf(run), text, wholeCalls);
    parts.subList(run.start, run.end).clear();
    parts.add(run.start, summary);
  }

  private static String describe(List<Row> rows) {
    List<TraceStep> placed =
        rows.stream().map(Row::shown).filter(step -> step.line() != null).toList();
    IntSummaryStatistics lines =
        placed.stream().mapToInt(step -> Objects.requireNonNull(step.line())).summaryStatistics();
    String where =
        placed.stream().map(TraceStep::file).distinct().count() != 1
            ? ""
            : lines.getMin() == lines.getMax()
                ? " on line " + lines.getMin()
                : " in lines " + lines.getMin() + " to " + lines.getMax();
    return "... " + rows.size() + " steps" + where + " ...";
  }
}
