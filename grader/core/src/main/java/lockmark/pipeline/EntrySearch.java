package lockmark.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import lockmark.entry.Entry;
import lockmark.entry.EntryPoints;
import lockmark.protocol.Job;
import lockmark.protocol.Program;
import lockmark.protocol.Reply;
import lockmark.protocol.Request;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Check;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.plan.Scenario;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Schedule;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Status;

/**
 * Searches the schedules of a main, or of each case of each test, and collects what comes of it.
 * Half of the budget goes to a systematic search, and if that does not come to its end, the rest to
 * sampling.
 */
final class EntrySearch {
  /**
   * The sandbox has the memory for a systematic search of this size, and answers a sampling of it
   * within seconds.
   */
  private static final int LARGEST_PART = 200_000;

  private static final int MOST_CASES = 1_000;

  final List<Finding> findings = new ArrayList<>();
  final List<Details.Coverage> coverage = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();

  private final LazySandbox sandbox;
  private final long budget;
  private final Consumer<String> progress;
  private String output = "";
  private boolean answered = true;

  EntrySearch(LazySandbox sandbox, long budget, Consumer<String> progress) {
    this.sandbox = sandbox;
    this.budget = budget;
    this.progress = progress;
  }

  static Job job(EntryPoints points, boolean toleratesRaces) {
    Map<String, String> names = new HashMap<>();
    List<Operation> operations = new ArrayList<>();
    for (Entry entry : points.entries()) {
      names.put(
          entry.name(),
          entry.kind() == Entry.Kind.MAIN
              ? "main"
              : entry.name().substring(entry.name().indexOf('#') + 1));
      operations.add(new Operation(entry.name(), List.of(), Operation.Value.NOTHING, null));
    }
    Model model = points.entries().get(0).kind() == Entry.Kind.MAIN ? Model.MAIN : Model.TEST;
    var plan =
        new Plan(
            model,
            List.of(),
            operations,
            null,
            List.of(),
            null,
            List.of(),
            List.of(),
            null,
            toleratesRaces,
            true);
    return new Job(
        plan,
        new Program(
            points.classes(), points.libraries(), points.adapter(), names, List.of(), List.of()),
        null,
        false,
        1);
  }

  /** The start of what the first failing execution printed. */
  String output() {
    return output;
  }

  /** Whether the explorer itself has answered every request. */
  boolean wasAnswered() {
    return answered;
  }

  void explore(Entry entry, int entries) {
    if (entry.status() != Entry.Status.RUNNABLE) {
      coverage.add(
          Details.Coverage.untried(
              entry.name(),
              "",
              entry.status() == Entry.Status.DISABLED ? Status.SKIPPED : Status.INCONCLUSIVE,
              entry.reason()));
      return;
    }
    for (int index = 0; index < (entry.hasCases() ? MOST_CASES : 1); index++) {
      String place =
          entry.name()
              + (entries > 1 ? " (" + (entry.operation() + 1) + " of " + entries + ")" : "");
      Details.Coverage result = exploreCase(entry, index, place);
      if (Details.Coverage.NO_SUCH_CASE.equals(result.reason())) {
        // A JUnit 3 suite's cases are the tests that are not listed anyway, and there may be none.
        if (index == 0 && !(entries > 1 && "suite".equals(entry.method()))) {
          coverage.add(result.with(Status.INCONCLUSIVE, "it has no cases"));
        }
        return;
      }
      coverage.add(result);
      if (entry.hasCases() && result.promise().isEmpty() && result.status() != Status.PASSED) {
        return; // it went wrong before it came to any case, as it would for the next
      }
    }
    if (entry.hasCases()) {
      coverage.add(
          Details.Coverage.untried(
              entry.name(),
              "",
              Status.INCONCLUSIVE,
              "only its first " + MOST_CASES + " cases were run"));
    }
  }

  private Details.Coverage exploreCase(Entry entry, int index, String place) {
    Call call = entry.hasCases() ? Call.of(entry.name(), index) : Call.of(entry.name());
    Details.Coverage sum = null;
    long spent = 0;
    for (int part = 0; spent < budget; part++) {
      int size = (int) Math.min(LARGEST_PART, part == 0 ? (budget + 1) / 2 : budget - spent);
      progress.accept(
          "exploring "
              + place
              + (part == 0
                  ? ""
                  : String.format(Locale.ROOT, ": sampling, %d%%", 100 * spent / budget)));
      var search =
          new Scenario(
              List.of(),
              1,
              List.of(),
              List.of(List.of(List.of(call))),
              List.of(),
              false,
              size,
              part > 0,
              null,
              0,
              part);
      Details.Coverage latest =
          ask(
              entry,
              new Request(
                  Stage.EXPLORE,
                  List.of(Check.ofSafety(entry.name(), List.of(search))),
                  List.of(),
                  null,
                  null));
      sum = sum == null ? latest : sum.thenSampled(latest);
      boolean tooLong =
          latest.status() == Status.INCONCLUSIVE && latest.scenarios() > 0 && part == 0;
      if (latest.exhausted() > 0 || (latest.status() != Status.PASSED && !tooLong)) {
        break;
      }
      spent += size;
    }
    return requireNonNull(sum);
  }

  /** Tries the schedule on the entry that it was recorded for. */
  void replay(Schedule schedule, List<Entry> entries) {
    Entry entry =
        entries.stream()
            .filter(one -> one.name().equals(schedule.check()))
            .findFirst()
            .orElse(null);
    if (entry == null || entry.status() != Entry.Status.RUNNABLE) {
      coverage.add(
          Details.Coverage.untried(
              schedule.check(),
              "",
              Status.INCONCLUSIVE,
              entry == null ? "it is no longer there" : entry.reason()));
    } else {
      coverage.add(
          ask(
              entry,
              new Request(
                  Stage.EXPLORE,
                  List.of(Check.ofSafety(entry.name(), List.of())),
                  List.of(schedule),
                  null,
                  null)));
    }
  }

  private Details.Coverage ask(Entry entry, Request request) {
    StageWork work =
        () -> {
          Reply reply = sandbox.run(request);
          output = output.isEmpty() ? reply.output() : output;
          return reply.result();
        };
    StageResult result = work.attempt();
    Details.Coverage covered =
        Details.Coverage.untried(entry.name(), "", result.status(), result.reason());
    if (result.details() instanceof Details.Exploration details) {
      notes.addAll(details.notes());
      covered = details.checks().isEmpty() ? covered : details.checks().get(0);
    } else {
      answered = false;
      sandbox.stop(); // it may have been given up in mid-search
    }
    String prefix =
        entry.kind() == Entry.Kind.MAIN
            ? ""
            : (entry.name() + " " + covered.promise()).strip() + ": ";
    for (Finding finding : result.findings()) {
      Finding named = finding.withMessage(prefix + finding.message());
      if (named.fails()
          || findings.stream()
              .noneMatch(
                  known -> known.message().startsWith(prefix) && known.kind() == named.kind())) {
        findings.add(named.file() == null ? named.at(entry.file(), entry.line()) : named);
      }
    }
    return covered;
  }
}
