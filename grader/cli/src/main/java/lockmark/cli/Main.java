package lockmark.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import lockmark.assignment.AssignmentException;
import lockmark.launcher.ClassCache;
import lockmark.launcher.SandboxPool;
import lockmark.pipeline.Grader;
import lockmark.text.Printable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point, and the mapping of failures to exit statuses. */
@Command(
    name = "lockmark",
    description = "Grades concurrency assignments in Java.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:passed",
      "1:graded and not passed",
      "2:the call is wrong",
      "3:the grader failed, so there is no grade"
    })
public final class Main {
  static final int WRONG_CALL = 2;
  static final int GRADER_FAILED = 3;

  private Main() {}

  public static void main(String[] arguments) {
    int status = GRADER_FAILED;
    try {
      if (isCheck(arguments)) {
        Grader.startEarly();
      }
      status = run(writerOn(System.out), writerOn(System.err), arguments);
      SandboxPool.closeUnused();
      if (!Boolean.getBoolean(ClassCache.RECORDING)) {
        ClassCache.named().ifPresent(cache -> new FasterStart(cache).afterCall());
      }
    } catch (Error e) {
      System.err.println("lockmark failed: " + Printable.of(e.toString()));
    } finally {
      System.exit(status);
    }
  }

  private static boolean isCheck(String... arguments) {
    return arguments.length > 0 && arguments[0].equals("check");
  }

  private static PrintWriter writerOn(PrintStream stream) {
    return new PrintWriter(new OutputStreamWriter(stream, Terminal.charset()), true);
  }

  /** Runs one command, and gives its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      Optional<CheckCommand> usual = CheckCommand.ifUsual(arguments);
      if (usual.isPresent()) {
        return usual.get().run(out, err);
      }
      var commands = new CommandLine(new Main());
      Commands.neededFor(arguments).forEach(commands::addSubcommand);
      return commands
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((e, unused) -> misuse(e))
          .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
          .execute(arguments);
    } catch (IOException | InterruptedException | RuntimeException e) {
      return failure(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misuse(CommandLine.ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("lockmark: " + Printable.of(String.valueOf(e.getMessage())));
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, err)) {
      err.print(command.getHelp().fullSynopsis());
    }
    err.println("'" + command.getCommandSpec().qualifiedName() + " --help' says more.");
    return WRONG_CALL;
  }

  private static int failure(Exception e, PrintWriter err) {
    // A student's copy has no gradebook classes, so that one goes by its name.
    boolean wrongCall =
        e instanceof WrongCall
            || e.getClass().getName().equals("lockmark.gradebook.SheetException")
            || e instanceof AssignmentException
            || e instanceof InvalidPathException;
    err.println(
        wrongCall
            ? "lockmark: " + Printable.of(String.valueOf(e.getMessage()))
            : "lockmark failed: " + Printable.of(e.toString()));
    return wrongCall ? WRONG_CALL : GRADER_FAILED;
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lockmark " + (version == null ? "(not packaged)" : version)};
    }
  }
}
