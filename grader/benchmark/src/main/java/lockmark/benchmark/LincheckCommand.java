package lockmark.benchmark;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import lockmark.assignment.Catalog;
import lockmark.intake.Rejection;
import lockmark.protocol.result.Stage;
import lockmark.report.Report;
import lockmark.report.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmark lincheck}. */
@Command(
    name = "lincheck",
    description = "Run Lockmark and Lincheck in turn on wrong samples and references.")
final class LincheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "ID",
      description = "Catalog assignments; by default four locks and four structures.")
  List<String> ids =
      List.of(
          "peterson-lock",
          "bakery-lock",
          "ttas-lock",
          "mcs-lock",
          "cas-counter",
          "treiber-stack",
          "ms-queue",
          "lazy-list");

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "How long Lincheck may look for each fault; 10 by default.")
  int limit = 10;

  private final PrintWriter out;
  private final List<Duel.Fault> faults = new ArrayList<>();
  private final List<Duel.Correct> references = new ArrayList<>();

  LincheckCommand(PrintWriter out) {
    this.out = out;
  }

  @Override
  public Integer call() throws IOException, InterruptedException, Rejection {
    Checked.prepare();
    try (var scratch = new Scratch()) {
      for (String id : ids) {
        var duel =
            new Duel(
                Catalog.installed().find(id),
                scratch.folder.resolve("duel" + references.size()),
                Duration.ofSeconds(limit));
        for (Duel.Fault fault : duel.faults()) {
          faults.add(fault);
          line(
              "%-52s Lockmark %s, watching %.2f s; Lincheck %s",
              fault.name(),
              time(fault.lockmarkFound(), fault.lockmark().run()),
              fault.watchSeconds(),
              time(fault.lincheckFound(), fault.lincheck())
                  + (fault.lincheckFound()
                      ? ", shrunk " + time(true, fault.lincheckShrunk())
                      : ""));
        }
        Duel.Correct correct = duel.correct();
        references.add(correct);
        line(
            "%-52s javac %.2f s, quick %.2f s, all stages %.2f s; executions a second: Lockmark %.0f, Lincheck %.0f",
            id,
            correct.javac().seconds(),
            correct.quick().run().seconds(),
            correct.full().run().seconds(),
            correct.lockmarkRate(),
            correct.lincheckRate());
      }
    }
    summarizeFaults();
    summarizeReferences();
    return faults.stream().allMatch(Duel.Fault::lockmarkFound)
            && references.stream().allMatch(r -> r.full().report().verdict() == Verdict.PASS)
        ? 0
        : 1;
  }

  private static String time(boolean found, Measured run) {
    return String.format(Locale.ROOT, found ? "%.2f s" : "nothing in %.0f s", run.seconds());
  }

  private void summarizeFaults() {
    List<Duel.Fault> both =
        faults.stream().filter(f -> f.lockmarkFound() && f.lincheckFound()).toList();
    double lincheck = median(both, f -> f.lincheck().seconds());
    double shrunk = median(both, f -> f.lincheckShrunk().seconds());
    double cold = median(both, f -> f.lockmark().run().seconds());
    double warm = median(both, Duel.Fault::watchSeconds);
    line(
        "%nfaults found, of %d: Lockmark %d, Lincheck %d",
        faults.size(),
        faults.stream().filter(Duel.Fault::lockmarkFound).count(),
        faults.stream().filter(Duel.Fault::lincheckFound).count());
    line("median time to a fault that both find: Lockmark %.2f s, watching %.3f s", cold, warm);
    line(
        "  Lincheck, unshrunk: %.2f s (%.1f and %.1f times as long)",
        lincheck, lincheck / cold, lincheck / warm);
    line(
        "  Lincheck, shrunk: %.2f s (%.1f and %.1f times as long)",
        shrunk, shrunk / cold, shrunk / warm);
    line(
        "median milliseconds with such a fault: %s",
        stages(both.stream().map(Duel.Fault::lockmark).toList()));
    line(
        "peak memory: Lockmark %d MB, Lincheck %d MB",
        Stream.concat(
                faults.stream().map(Duel.Fault::lockmark),
                references.stream().flatMap(r -> Stream.of(r.quick(), r.full())))
            .mapToLong(c -> c.run().peakMegabytes())
            .max()
            .orElse(0),
        faults.stream().mapToLong(f -> f.lincheck().peakMegabytes()).max().orElse(0));
  }

  private void summarizeReferences() {
    line(
        "median executions a second: Lockmark %.0f, Lincheck %.0f; median ratio %.1f, lowest %.1f",
        median(references, Duel.Correct::lockmarkRate),
        median(references, Duel.Correct::lincheckRate),
        median(references, r -> r.lockmarkRate() / r.lincheckRate()),
        references.stream().mapToDouble(r -> r.lockmarkRate() / r.lincheckRate()).min().orElse(0));
    line(
        "median for a reference: javac %.2f s; quick %.2f s (%.1f times), all stages %.2f s (%.1f times)",
        median(references, r -> r.javac().seconds()),
        median(references, r -> r.quick().run().seconds()),
        median(references, r -> r.quick().run().seconds() / r.javac().seconds()),
        median(references, r -> r.full().run().seconds()),
        median(references, r -> r.full().run().seconds() / r.javac().seconds()));
    line(
        "median milliseconds for a reference: %s",
        stages(references.stream().map(Duel.Correct::full).toList()));
  }

  private static String stages(List<Checked> runs) {
    double rest =
        median(
            runs,
            c ->
                c.run().seconds() * 1000
                    - c.report().stages().stream().mapToLong(Report.StageReport::millis).sum());
    return Arrays.stream(Stage.values())
        .map(stage -> stage + " " + Math.round(median(runs, c -> c.report().stage(stage).millis())))
        .collect(joining(", ", "", ", start and exit " + Math.round(rest)));
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
    double[] sorted = items.stream().mapToDouble(value).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
  private void line(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values));
  }
}
