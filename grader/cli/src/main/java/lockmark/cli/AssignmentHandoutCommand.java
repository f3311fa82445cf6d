package lockmark.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.assignment.Catalog;
import lockmark.handout.HandoutText;
import lockmark.text.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lockmark assignment handout}. */
@Command(name = "handout", description = "Bring the generated parts of a handout.md up to date.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class AssignmentHandoutCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "ASSIGNMENT", description = "Catalog ids or folders.")
  List<String> assignments;

  @Override
  public Integer call() throws IOException {
    for (Assignment assignment : assignments.stream().map(Catalog.installed()::find).toList()) {
      List<Assignment> described =
          Stream.concat(Stream.of(assignment), assignment.parts().stream())
              .filter(each -> Files.isRegularFile(each.handout()))
              .toList();
      if (described.isEmpty()) {
        throw new AssignmentException(assignment.folder() + " has no handout.md");
      }
      for (Assignment each : described) {
        refresh(each);
      }
    }
    return 0;
  }

  private void refresh(Assignment assignment) throws IOException {
    HandoutText handout = HandoutText.of(assignment);
    if (handout.isStale()) {
      Files.writeString(assignment.handout(), handout.refreshed());
    }
    spec.commandLine()
        .getOut()
        .println(
            Printable.of(assignment.id() + (handout.isStale() ? ": rewritten" : ": up to date")));
  }
}
