package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.tools.ToolProvider;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.launcher.Isolation;
import lockmark.launcher.NamespaceAdvice;
import lockmark.pipeline.Graded;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.report.Verdict;
import lockmark.view.TerminalView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lockmark doctor}. */
@Command(name = "doctor", description = "Say what this machine offers, and try a real grading.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class DoctorCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Options options = Options.of(true, null);
    out.println("JDK        " + Runtime.version() + " at " + System.getProperty("java.home"));
    if (ToolProvider.getSystemJavaCompiler() == null) {
      out.println(
          "compiler   missing: this is a JRE. Install a JDK, 17 or later, and set JAVA_HOME to it.");
      return Main.GRADER_FAILED;
    }
    out.println(
        "cores      "
            + options.cores()
            + (options.cores() < 2
                ? ": stress and timed runs will be skipped, at no cost in points"
                : ": every stage can run"));
    Optional<String> problem = Isolation.whyNotBubblewrap();
    if (problem.isEmpty()) {
      out.println("isolation  bubblewrap: all three layers");
    } else {
      NamespaceAdvice.Advice advice = NamespaceAdvice.here(problem.get());
      out.println(
          "isolation  process: an allow-list and a child JVM, but no bubblewrap ("
              + problem.get()
              + ")");
      out.println("  cause    " + advice.cause());
      out.println("  cure     " + advice.cure());
    }
    Graded graded;
    try (var practice = new Practice()) {
      Assignment assignment = Catalog.installed().find(practice.folder.toString());
      graded = new Grader(assignment).grade(practice.right(), options, stage -> {});
    }
    if (graded.report().verdict() != Verdict.PASS) {
      out.println("self-test  failed");
      out.print(TerminalView.render(graded.report(), graded.sources(), Terminal.isColoured()));
      return Main.GRADER_FAILED;
    }
    out.println("self-test  passed: a small counter was graded");
    return 0;
  }
}
