package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import lockmark.launcher.ClassCache;
import lockmark.launcher.SandboxPool;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lockmark prepare}. */
@Command(
    name = "prepare",
    description = "Record the class archives that make the launcher start faster.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PrepareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (Boolean.getBoolean(ClassCache.RECORDING)) {
      return practise();
    }
    ClassCache cache =
        ClassCache.named()
            .orElseThrow(
                () ->
                    new WrongCall(
                        "only the launcher uses class archives, and not if LOCKMARK_CACHE is off"));
    new FasterStart(cache).prepare();
    spec.commandLine().getOut().println("The class archives are in " + cache.folder());
    return 0;
  }

  /** Loads what usual checks load, in this JVM and in one sandbox. */
  private static int practise() throws IOException, InterruptedException {
    var quiet = new PrintWriter(Writer.nullWriter());
    SandboxPool.keepWarm();
    try (var practice = new Practice()) {
      String assignment = practice.folder.toString();
      for (Path wrong : practice.wrong()) {
        Main.run(quiet, quiet, "check", assignment, wrong.toString(), "--quick");
        Main.run(quiet, quiet, "check", assignment, wrong.toString(), "--json", "-");
      }
      // With the options first, picocli reads them.
      return Main.run(
          quiet, quiet, "check", "--quick", "--json", "-", assignment, practice.right().toString());
    } finally {
      SandboxPool.dismiss();
    }
  }
}
