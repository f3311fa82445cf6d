package lockmark.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import lockmark.assignment.AssignmentException;
import lockmark.intake.Rejection;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code benchmark} command. It exits with 1 on a problem found, and 2 if it could not run. */
@Command(name = "benchmark", description = "Tests the grader itself.")
public final class BenchmarkMain {
  private static final int COULD_NOT_RUN = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private BenchmarkMain() {}

  public static void main(String[] arguments) {
    System.exit(run(new PrintWriter(System.out, true, UTF_8), arguments));
  }

  static int run(PrintWriter out, String... arguments) {
    return new CommandLine(new BenchmarkMain())
        .addSubcommand(new MutantsCommand(out))
        .addSubcommand(new TracesCommand(out))
        .addSubcommand(new RewritesCommand(out))
        .addSubcommand(new LincheckCommand(out))
        .addSubcommand(new OneCoreCommand(out))
        .addSubcommand(new ClassCommand(out))
        .addSubcommand(new RushCommand(out))
        .addSubcommand(new TermCommand(out))
        .setOut(out)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof AssignmentException
                  || e instanceof IOException
                  || e instanceof Rejection) {
                command.getErr().println("benchmark: " + e.getMessage());
              } else {
                e.printStackTrace(command.getErr());
              }
              return COULD_NOT_RUN;
            })
        .execute(arguments);
  }
}
