package lockmark.analysis;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import lockmark.adopt.CourseBuild;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.compile.Bounded;
import lockmark.intake.Rejection;
import lockmark.lint.Lints;
import lockmark.protocol.Wire;
import lockmark.reach.Reach;
import lockmark.repair.Edit;
import lockmark.repair.EditBatch;
import lockmark.repair.EditRanking;

/** Answers tasks on its standard input, and ends when that does. It runs no submitted code. */
public final class AnalysisMain {
  private AnalysisMain() {}

  public static void main(String[] arguments) {
    OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    try {
      while (true) {
        Wire.write(
            out, Task.Answer.class, answer(Wire.read(System.in, Task.class, Task.MOST_BYTES)));
      }
    } catch (IOException e) {
      Runtime.getRuntime().halt(0); // the grader is gone
    }
  }

  private static Task.Answer answer(Task task) {
    try {
      Bound bound =
          task instanceof Task.Bind bind
              ? Binder.bind(bind.sources(), bind.shape(), bind.className())
              : null;
      Lints.Result lints =
          task instanceof Task.Lint lint
              ? Lints.run(lint.sources(), Reach.of(lint.program()), lint.writers())
              : null;
      CourseBuild built =
          task instanceof Task.Build build ? CourseBuild.of(build.course(), build.handIn()) : null;
      List<Edit> edits =
          task instanceof Task.Mend mend
              ? EditRanking.propose(mend.sources(), mend.findings())
              : task instanceof Task.Sift sift
                  ? EditBatch.compilable(sift.sources(), sift.edits())
                  : List.of();
      return new Task.Answer(bound, lints, built, edits, List.of(), null, Bounded.hasGivenUp());
    } catch (Rejection e) {
      return new Task.Answer(null, null, null, List.of(), e.findings(), null, Bounded.hasGivenUp());
    } catch (RuntimeException | Error e) {
      return new Task.Answer(null, null, null, List.of(), List.of(), e.toString(), true);
    }
  }
}
