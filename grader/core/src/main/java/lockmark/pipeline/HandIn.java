package lockmark.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import lockmark.intake.Intake;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.intake.Upload;

/** A submission, wherever it lies. */
public interface HandIn {
  List<SourceFile> read() throws Rejection, IOException;

  static HandIn at(Path path) {
    return () -> Intake.read(path);
  }

  static HandIn of(List<Upload> uploads) {
    return () -> Intake.read(uploads);
  }
}
