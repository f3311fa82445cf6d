package lockmark.repair;

import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;

/** Edits that let two statements change places. */
final class OrderEdits {
  /** A statement is moved past at most this many others. */
  private static final int FARTHEST = 3;

  private OrderEdits() {}

  static void propose(Proposals proposals) {
    for (BlockStmt block : Slot.blocksIn(proposals.file)) {
      List<Statement> statements = block.getStatements();
      for (int first = 0; first < statements.size(); first++) {
        for (int last = first + 1; last < statements.size() && last <= first + FARTHEST; last++) {
          move(proposals, statements.subList(first, last + 1));
        }
      }
    }
  }

  /** The first goes behind the last, or the last before the first. */
  private static void move(Proposals proposals, List<Statement> run) {
    ParsedFile file = proposals.file;
    Statement first = run.get(0);
    Statement last = run.get(run.size() - 1);
    double distance = Math.min(proposals.distance(first), proposals.distance(last));
    if (run.size() == 2) {
      if (maySwap(first, last)) {
        proposals.add(
            0.7 + distance,
            ParsedFile.line(first),
            "swap",
            "swap " + file.quote(first) + " and " + file.quote(last),
            file.replace(first, file.textOf(last)),
            file.replace(last, file.textOf(first)));
      }
      return;
    }
    if (run.stream().skip(1).allMatch(other -> maySwap(first, other))) {
      boolean widens = calls(first, "unlock|release");
      proposals.add(
          (widens ? 1.5 : 3.5 + run.size() / 2.0) + distance,
          ParsedFile.line(first),
          widens ? "wider lock" : "swap",
          "move " + file.quote(first) + " after line " + ParsedFile.lastLine(last),
          file.remove(first),
          file.after(last, file.breakAt(last) + file.textOf(first)));
    }
    if (run.stream().limit(run.size() - 1L).allMatch(other -> maySwap(other, last))) {
      boolean widens = calls(last, "lock|lockInterruptibly|acquire");
      proposals.add(
          (widens ? 1.5 : 3.5 + run.size() / 2.0) + distance,
          ParsedFile.line(last),
          widens ? "wider lock" : "swap",
          "move " + file.quote(last) + " before line " + ParsedFile.line(first),
          file.before(first, file.textOf(last) + file.breakAt(first)),
          file.remove(last));
    }
  }

  static boolean calls(Statement statement, String names) {
    return statement instanceof ExpressionStmt plain
        && plain.getExpression() instanceof MethodCallExpr call
        && call.getNameAsString().matches(names);
  }

  private static boolean maySwap(Statement first, Statement second) {
    return !Slot.neverCompletes(second) && !declaresFor(first, second);
  }

  /** Whether the second uses a variable that the first declares. */
  static boolean declaresFor(Statement first, Statement second) {
    return first instanceof ExpressionStmt plain
        && plain.getExpression() instanceof VariableDeclarationExpr declaration
        && declaration.getVariables().stream()
            .anyMatch(
                one ->
                    second
                        .findFirst(NameExpr.class, use -> use.getName().equals(one.getName()))
                        .isPresent());
  }
}
