package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.entry.Selection;
import lockmark.pipeline.Exploration;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark explore}. */
@Command(
    name = "explore",
    description = "Search the schedules of any program, or of its JUnit tests, with no assignment.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ExploreCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;
  @Mixin Outputs outputs;

  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "A .java file, a folder or an archive.")
  Path path;

  @Parameters(index = "1..*", paramLabel = "ARGS", description = "After --, the arguments of main.")
  List<String> arguments = List.of();

  @Option(names = "--main", paramLabel = "CLASS", description = "Run this class's main.")
  @Nullable String main;

  @Option(
      names = "--test",
      paramLabel = "CLASS[#METHOD]",
      description = "Run only these tests. May be repeated.")
  List<String> tests = List.of();

  @Option(
      names = "--budget",
      paramLabel = "STEPS",
      description =
          "How many steps to spend on the program, or on each test (default: ${DEFAULT-VALUE}).")
  long budget = Exploration.USUAL_BUDGET;

  @Option(
      names = "--show-output",
      description = "Show the start of what the failing execution printed.")
  boolean showOutput;

  @Override
  public Integer call() throws IOException {
    json.check();
    outputs.check(path, json);
    WrongCall.unlessExists(path);
    if (main != null && !tests.isEmpty()) {
      throw new WrongCall("give --main or --test, not both");
    } else if (budget < 1) {
      throw new WrongCall("--budget needs at least 1 step, not " + budget);
    }
    PrintWriter out = spec.commandLine().getOut();
    Graded graded;
    try (var progress = new ProgressLine(spec.commandLine().getErr())) {
      graded =
          new Exploration(
                  new Selection(main, tests, arguments),
                  budget,
                  Options.of(true, null),
                  progress::show)
              .run(path);
    }
    if (!json.replacesText()) {
      out.print(
          outputs.forLog(
              ReportText.of(
                  graded, showOutput, outputs.fullTrace, json, List.of(path.toString()))));
    }
    json.write(out, graded.report());
    outputs.write(out, graded, path);
    return graded.report().verdict().exitStatus();
  }
}
