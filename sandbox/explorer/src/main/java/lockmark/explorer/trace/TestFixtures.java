package lockmark.explorer.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import lockmark.machine.code.Method;
import org.objectweb.asm.tree.AnnotationNode;

/** Keeps a JUnit test's set-up and tear-down out of the way of what the test itself does. */
final class TestFixtures {
  private final List<Row> tearDown = new ArrayList<>();
  private Row lastSeen = new Row(0, null, "");

  /**
   * The method has returned to JUnit, so the test's thread's rows since the last such were its own.
   */
  void returned(Method method, List<Row> rows) {
    List<Row> own =
        rows.subList(rows.lastIndexOf(lastSeen) + 1, rows.size()).stream()
            .filter(row -> row.thread == 0 && row.site != null)
            .toList();
    passOver(rows);
    if (method.name.matches("<init>|setUp") || has(method, "Before")) {
      var span = new Row.Span();
      span.summary =
          "set-up: " + (method.name.equals("<init>") ? "the constructor" : method.name + "()");
      own.forEach(row -> row.fixture = span);
    } else if (method.name.equals("tearDown") || has(method, "After")) {
      tearDown.addAll(own);
    }
  }

  /** The rows so far are no later method's. */
  void passOver(List<Row> rows) {
    lastSeen = rows.isEmpty() ? lastSeen : rows.get(rows.size() - 1);
  }

  /** Takes out the rows of a tear-down that came to its end, except those that the fault needs. */
  void dropTearDown(List<Row> rows) {
    rows.removeIf(row -> !row.essential && tearDown.contains(row));
  }

  private static boolean has(Method method, String when) {
    return Objects.requireNonNullElse(
            method.body().source.visibleAnnotations, List.<AnnotationNode>of())
        .stream()
        .anyMatch(
            annotation ->
                annotation.desc.matches(
                    "Lorg/junit/(jupiter/api/)?" + when + "(Each|All|Class)?;"));
  }
}
