package lockmark.entry;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;

/** Small projects, written out in tests. */
final class Projects {
  static final String JUPITER =
      """
      import org.junit.jupiter.api.*; import org.junit.jupiter.params.*; \
      import org.junit.jupiter.params.provider.*; import java.util.*; \
      import java.util.stream.*;\s""";

  private Projects() {}

  static SourceFile file(String path, String text) {
    return new SourceFile(path, text);
  }

  static EntryPoints find(SourceFile... files) throws Rejection {
    return find(Selection.DEFAULT, files);
  }

  static EntryPoints find(Selection selection, SourceFile... files) throws Rejection {
    return EntryPoints.find(List.of(files), selection);
  }

  static Finding refusal(Selection selection, SourceFile... files) {
    return catchThrowableOfType(Rejection.class, () -> find(selection, files)).findings().get(0);
  }

  static List<String> names(EntryPoints project) {
    return project.entries().stream().map(Entry::name).toList();
  }

  /** Each entry's name, and its status and reason unless it is runnable. */
  static List<String> statuses(EntryPoints project) {
    return project.entries().stream()
        .map(e -> e.name() + (e.reason() == null ? "" : " " + e.status() + " " + e.reason()))
        .toList();
  }

  static List<World.Run> run(EntryPoints project, String name) throws ReflectiveOperationException {
    return World.run(project, project.entries().get(names(project).indexOf(name)));
  }

  /** The message of each case's failure, or {@code ok}, after the case's description. */
  static List<String> ends(EntryPoints project, String name) throws ReflectiveOperationException {
    return run(project, name).stream()
        .map(
            r ->
                (r.description() + " " + (r.thrown() == null ? "ok" : r.thrown().getMessage()))
                    .strip())
        .toList();
  }
}
