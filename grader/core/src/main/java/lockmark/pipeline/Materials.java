package lockmark.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import lockmark.assignment.Assignment;
import lockmark.assignment.AssignmentException;
import lockmark.bind.Binder;
import lockmark.compile.Javac;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.protocol.Program;
import lockmark.protocol.SpecificationCode;
import org.jspecify.annotations.Nullable;

/** An assignment's own code, compiled: the model solution and the specification. */
record Materials(Program reference, @Nullable SpecificationCode specification) {

  static Materials of(Assignment assignment) {
    Path reading = assignment.reference();
    try {
      Program reference = Binder.bind(Intake.read(reading), assignment.shape(), null).program();
      if (assignment.specification().isEmpty()) {
        return new Materials(reference, null);
      }
      reading = assignment.specification().get();
      String name = reading.getFileName().toString().replace(".java", "");
      return new Materials(
          reference, new SpecificationCode(Javac.compile(Intake.read(reading)), name));
    } catch (Rejection | IOException e) {
      throw new AssignmentException(reading + " cannot be used: " + e.getMessage());
    }
  }
}
