package lockmark.pipeline;

import java.util.List;
import java.util.OptionalInt;
import lockmark.compile.FieldLines;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.StageResult;
import lockmark.protocol.result.Window;

/**
 * Adds to a race's window where its field is declared. Only the grader has the source that says so.
 */
final class RacyFields {
  private RacyFields() {}

  static StageResult locate(StageResult result, List<SourceFile> sources) {
    return new StageResult(
        result.status(),
        result.reason(),
        result.findings().stream().map(finding -> locate(finding, sources)).toList(),
        result.details());
  }

  private static Finding locate(Finding finding, List<SourceFile> sources) {
    Window window = finding.window();
    Window.PlainField field = window == null ? null : window.field();
    if (window == null || field == null) {
      return finding;
    }
    OptionalInt line =
        sources.stream()
            .filter(source -> source.path().equals(field.file()))
            .flatMapToInt(source -> FieldLines.find(source, field.owner(), field.name()).stream())
            .findFirst();
    if (line.isEmpty()) {
      return finding;
    }
    String place = Window.Lines.of(field.file(), line.getAsInt()).placeSeenFrom(finding.file());
    return finding.withWindow(
        new Window(
            window.text()
                + ", and line "
                + place
                + " declares "
                + field.name()
                + " as a plain field",
            window.gaps(),
            new Window.PlainField(field.file(), field.owner(), field.name(), line.getAsInt()),
            window.tests()));
  }
}
