package lockmark.pipeline;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import lockmark.assignment.AssignmentException;
import lockmark.intake.Rejection;
import lockmark.launcher.SandboxException;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.StageResult;

/** The work of one stage. Whatever goes wrong in it becomes the stage's result. */
interface StageWork {
  StageResult run() throws Rejection, IOException, SandboxException;

  default StageResult attempt() {
    try {
      return run();
    } catch (Rejection rejection) {
      return StageResult.of(rejection.findings(), null);
    } catch (SandboxException | AssignmentException e) {
      return StageResult.inconclusive(String.valueOf(e.getMessage()));
    } catch (IOException | RuntimeException e) {
      return StageResult.inconclusive("the grader failed: " + e);
    }
  }

  default void record(Scorecard scorecard, Stage stage) {
    long start = System.nanoTime();
    StageResult result = attempt();
    scorecard.record(stage, result, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
  }
}
