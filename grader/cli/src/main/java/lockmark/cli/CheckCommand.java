package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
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
  @Mixin JsonOption json = new JsonOption();
  @Mixin Outputs outputs = new Outputs();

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

  @Mixin ClassOption chosen = new ClassOption();

  @Option(names = "--watch", description = "Stay running, and grade again on every save.")
  boolean watch;

  /**
   * The usual call, {@code check ASSIGNMENT PATH} followed at most by {@code --quick} and {@code
   * --json FILE}. Setting picocli up takes a tenth of a short check, so it reads only the others.
   */
  static Optional<CheckCommand> ifUsual(String... arguments) {
    if (arguments.length < 3
        || !arguments[0].equals("check")
        || arguments[1].startsWith("-")
        || arguments[2].startsWith("-")) {
      return Optional.empty();
    }
    var command = new CheckCommand();
    Iterator<String> rest = List.of(arguments).listIterator(3);
    while (rest.hasNext()) {
      String option = rest.next();
      if (option.equals("--quick") && !command.quick) {
        command.quick = true;
      } else if (option.equals("--json") && !command.json.isWanted() && rest.hasNext()) {
        String target = rest.next();
        if (target.startsWith("-") && !target.equals("-")) {
          return Optional.empty();
        }
        command.json.target = target;
      } else {
        return Optional.empty();
      }
    }
    command.assignment = arguments[1];
    command.submission = Path.of(arguments[2]);
    return Optional.of(command);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    return run(spec.commandLine().getOut(), spec.commandLine().getErr());
  }

  int run(PrintWriter out, PrintWriter err) throws IOException, InterruptedException {
    json.check();
    outputs.check(submission, json);
    Assignment found = Catalog.installed().find(assignment);
    Options options = options(found);
    WrongCall.unlessExists(submission);
    var grader = new Grader(found);
    Warnings.print(err, found.warnings());
    if (!watch) {
      return grade(grader, options, out, err);
    } else if (timeLimit != null) {
      throw new WrongCall("--watch has no end, so it cannot have a --time-limit");
    }
    SandboxPool.keepWarm();
    var saves = new Saves(submission);
    while (true) {
      grade(grader, options, out, err);
      out.flush();
      err.println("watching " + Printable.of(submission.toString()) + "; Ctrl-C stops");
      saves.awaitNext();
    }
  }

  private int grade(Grader grader, Options options, PrintWriter out, PrintWriter err)
      throws IOException {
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
    chosen.choices.forEach(choice -> arguments.addAll(List.of("--class", choice)));
    return arguments;
  }

  private Options options(Assignment found) {
    Options options =
        Options.of(quick, chosen.valueFor(found)).withAllStages(allStages).withHidden(hidden);
    if (timeLimit == null) {
      return options;
    } else if (timeLimit < 1) {
      throw new WrongCall("--time-limit needs at least 1 second, not " + timeLimit);
    }
    long uptime = ManagementFactory.getRuntimeMXBean().getUptime();
    return options.withDeadline(Instant.now().minusMillis(uptime).plusSeconds(timeLimit));
  }
}
