package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Background;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Stage;
import lockmark.report.ReportJson;
import lockmark.text.Printable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark check}. */
@Command(name = "check", description = "Grade one submission.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CheckCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;
  @Mixin Outputs outputs;

  @Parameters(
      index = "0",
      paramLabel = "ASSIGNMENT",
      description = "A catalog id, or an assignment's folder.")
  String assignment;

  @Parameters(
      index = "1",
      paramLabel = "PATH",
      description = "A .java file, a folder or an archive.")
  Path submission;

  @Option(names = "--quick", description = "Leave out jcstress and the timed runs.")
  boolean quick;

  @Option(
      names = "--all",
      description = "Run jcstress and the timed runs even after the explorer has found a fault.")
  boolean allStages;

  @Option(names = "--show-output", description = "Show the start of what the submission printed.")
  boolean showOutput;

  @Option(
      names = "--hidden",
      description =
          "Also run the assignment's hidden tests, and look for a repair. The report is then not for the student.")
  boolean hidden;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop checking this long after the start, and report what is known.")
  @Nullable Integer timeLimit;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The class to grade, if several fit.")
  @Nullable String className;

  @Option(names = "--watch", description = "Stay running, and grade again on every save.")
  boolean watch;

  @Override
  public Integer call() throws IOException, InterruptedException {
    json.check();
    outputs.check(submission, json);
    Options options = options();
    Assignment found = Catalog.installed().find(assignment);
    WrongCall.unlessExists(submission);
    var grader = new Grader(found);
    Warnings.print(spec.commandLine().getErr(), found.warnings());
    if (!watch) {
      return grade(grader, options);
    } else if (timeLimit != null) {
      throw new WrongCall("--watch has no end, so it cannot have a --time-limit");
    }
    SandboxPool.keepWarm();
    var saves = new Saves(submission);
    while (true) {
      grade(grader, options);
      spec.commandLine().getOut().flush();
      spec.commandLine()
          .getErr()
          .println("watching " + Printable.of(submission.toString()) + "; Ctrl-C stops");
      saves.awaitNext();
    }
  }

  private int grade(Grader grader, Options options) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Graded graded =
        grader.grade(
            submission,
            options,
            stage -> {
              Terminal.progress(err, "checking: " + stage + " ...");
              if (stage == Stage.FUNCTIONAL && json.isWanted()) {
                Background.run(ReportJson::warmUp); // this JVM now only waits for the sandbox
              }
            });
    if (hidden && !outputs.isForPlatform()) {
      Terminal.progress(err, "looking for a repair ...");
      graded = grader.addRepair(graded, options);
    }
    Terminal.progress(err, "");
    Graded shown = outputs.shown(graded);
    if (!json.replacesText()) {
      out.print(
          outputs.forLog(
              ReportText.of(shown, showOutput, outputs.fullTrace, json, replayArguments(graded))));
    }
    json.write(out, shown.report());
    outputs.write(out, graded, submission);
    // A hidden extra that could not be run leaves no grade either.
    return (graded.report().score() == null ? graded : shown).report().verdict().exitStatus();
  }

  private List<String> replayArguments(Graded graded) {
    List<String> arguments = new ArrayList<>(List.of(submission.toString()));
    if (!assignment.equals(graded.report().assignment())) {
      arguments.addAll(List.of("--assignment", assignment));
    }
    if (className != null) {
      arguments.addAll(List.of("--class", className));
    }
    return arguments;
  }

  private Options options() {
    Options options = Options.of(quick, className).withAllStages(allStages).withHidden(hidden);
    if (timeLimit == null) {
      return options;
    } else if (timeLimit < 1) {
      throw new WrongCall("--time-limit needs at least 1 second, not " + timeLimit);
    }
    long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
    return options.withDeadline(Instant.now().minusMillis(uptime).plusSeconds(timeLimit));
  }
}
