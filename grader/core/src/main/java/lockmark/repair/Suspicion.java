package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.TraceStep;
import lockmark.protocol.result.Window;
import org.jspecify.annotations.Nullable;

/**
 * How far each place in the source is from what the findings show. Nearer places are tried first.
 */
final class Suspicion {
  private static final double TRACED = 0.7;
  private static final double PER_LINE = 0.15;
  private static final double IN_A_METHOD_SHOWN = 1.5;
  private static final double IN_A_METHOD_CALLED = 2;
  private static final double ELSEWHERE = 4;

  private static final int LONGEST_WINDOW = 100;

  private final List<Finding> findings;
  private final Map<Window.Lines, Double> lines = new HashMap<>();
  private final Set<String> called = new HashSet<>();

  /** The first finding is the one to mend. */
  Suspicion(List<Finding> findings, List<ParsedFile> files) {
    this.findings = findings;
    var words = new StringBuilder();
    for (Finding finding : findings) {
      words.append(finding.message()).append(' ').append(finding.explanation()).append(' ');
      for (TraceStep step : TraceStep.unfold(finding.trace())) {
        note(step.file(), step.line(), TRACED);
        words.append(step.event()).append(' ');
      }
      note(finding.file(), finding.line(), 0);
      if (finding.window() != null) {
        finding
            .window()
            .lines()
            .forEach(
                span ->
                    IntStream.rangeClosed(span.first(), span.last())
                        .limit(LONGEST_WINDOW)
                        .forEach(line -> note(span.file(), line, 0)));
      }
    }
    List<MethodDeclaration> methods =
        files.stream()
            .flatMap(file -> file.unit.findAll(MethodDeclaration.class).stream())
            .toList();
    methods.stream()
        .filter(method -> words.indexOf(method.getNameAsString() + "(") >= 0)
        .forEach(method -> addCalled(method, methods));
    if (called.isEmpty()) {
      methods.forEach(method -> called.add(method.getNameAsString()));
    }
  }

  private void note(@Nullable String file, @Nullable Integer line, double distance) {
    if (file != null && line != null) {
      lines.merge(Window.Lines.of(file, line), distance, Math::min);
    }
  }

  private void addCalled(MethodDeclaration method, List<MethodDeclaration> all) {
    called.add(method.getNameAsString());
    for (MethodCallExpr call : method.findAll(MethodCallExpr.class)) {
      if (called.add(call.getNameAsString())) {
        all.stream()
            .filter(other -> other.getName().equals(call.getName()))
            .forEach(other -> addCalled(other, all));
      }
    }
  }

  /** The distance of those lines, which lie in the method around the node. */
  double of(ParsedFile file, Node node, int first, int last) {
    Optional<MethodDeclaration> method =
        node instanceof MethodDeclaration own
            ? Optional.of(own)
            : Declarations.around(node, MethodDeclaration.class);
    if (method.isEmpty()) {
      return IN_A_METHOD_CALLED;
    }
    double least = called.contains(method.get().getNameAsString()) ? IN_A_METHOD_CALLED : ELSEWHERE;
    for (Map.Entry<Window.Lines, Double> shown : lines.entrySet()) {
      int line = shown.getKey().first();
      if (shown.getKey().file().equals(file.path)
          && line >= ParsedFile.line(method.get())
          && line <= ParsedFile.lastLine(method.get())) {
        int apart = Math.max(0, Math.max(first - line, line - last));
        least = Math.min(least, Math.min(IN_A_METHOD_SHOWN, shown.getValue() + PER_LINE * apart));
      }
    }
    return least;
  }

  boolean isOfKind(Kind kind) {
    return findings.get(0).kind() == kind;
  }

  /** Whether the fault shows with one call at a time, so that no ordering of memory is to blame. */
  boolean isSequential() {
    return findings.get(0).stage() == Stage.FUNCTIONAL
        && findings.get(0).message().indexOf("thread") < 0
        && !findings.get(0).trace().isEmpty()
        && findings.get(0).hint() == null;
  }

  String message() {
    return findings.get(0).message();
  }

  /** Whether a message or a hint has that word. */
  boolean names(String word) {
    Pattern alone = Pattern.compile("(?<![\\w$])" + Pattern.quote(word) + "(?![\\w$])");
    return findings.stream()
        .anyMatch(finding -> alone.matcher(finding.message() + " " + finding.hint()).find());
  }
}
