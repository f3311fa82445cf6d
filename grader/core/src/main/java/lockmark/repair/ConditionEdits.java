package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import lockmark.protocol.result.Kind;
import lockmark.repair.Predicates.Test;

/** Edits to a condition: a part that is missing, or an operator that is wrong. */
final class ConditionEdits {
  private static final String SLIP = "condition";
  private static final double NEW_PART = 4.5;
  private static final int MOST_PER_CONDITION = 60;

  private static final Map<String, List<String>> NEIGHBOURS =
      Map.of(
          "<",
          List.of("<=", ">"),
          "<=",
          List.of("<"),
          ">",
          List.of(">=", "<"),
          ">=",
          List.of(">"),
          "==",
          List.of("!="),
          "!=",
          List.of("=="),
          "&&",
          List.of("||"),
          "||",
          List.of("&&"));

  private ConditionEdits() {}

  static void propose(Proposals proposals) {
    for (Expression expression :
        proposals.file.unit.findAll(
            Expression.class,
            one -> Declarations.around(one, MethodDeclaration.class).isPresent())) {
      if (expression instanceof BinaryExpr binary) {
        for (String other : NEIGHBOURS.getOrDefault(binary.getOperator().asString(), List.of())) {
          proposals.replace(
              5,
              binary,
              SLIP,
              proposals.file.textOf(binary.getLeft())
                  + " "
                  + other
                  + " "
                  + proposals.file.textOf(binary.getRight()));
        }
      } else if (expression instanceof UnaryExpr unary
          && unary.getOperator() == UnaryExpr.Operator.LOGICAL_COMPLEMENT) {
        proposals.replace(5.5, unary, SLIP, proposals.file.textOf(unary.getExpression()));
      }
      if (isCondition(expression, proposals.declarations)) {
        extend(proposals, expression);
      }
    }
  }

  private static boolean isCondition(Expression expression, Declarations declarations) {
    Node parent = expression.getParentNode().orElseThrow();
    if (expression.isBooleanLiteralExpr() || expression.isEnclosedExpr()) {
      return false;
    } else if (parent instanceof IfStmt
        || parent instanceof WhileStmt
        || parent instanceof DoStmt) {
      return true;
    }
    boolean stands =
        parent instanceof ForStmt
            || parent instanceof ReturnStmt
            || parent instanceof VariableDeclarator
            || parent instanceof EnclosedExpr
            || parent instanceof ConditionalExpr
            || parent instanceof LambdaExpr
            || (parent instanceof BinaryExpr binary
                && binary.getOperator() == BinaryExpr.Operator.OR);
    return stands && declarations.typeOf(expression).equals(Declarations.BOOLEAN);
  }

  private static void extend(Proposals proposals, Expression condition) {
    String text = proposals.file.textOf(condition);
    boolean loose =
        condition.isConditionalExpr()
            || condition.isAssignExpr()
            || (condition instanceof BinaryExpr binary
                && binary.getOperator() == BinaryExpr.Operator.OR);
    Set<String> own =
        condition.findAll(SimpleName.class).stream()
            .map(SimpleName::asString)
            .collect(Collectors.toSet());
    Node parent = condition.getParentNode().orElseThrow();
    boolean loops =
        parent instanceof WhileStmt || parent instanceof DoStmt || parent instanceof ForStmt;
    // A loop that never ends, or goes too far, needs another way out; one that ends too soon,
    // another reason to stay.
    boolean overruns = proposals.unlessOfKind(1, Kind.DEADLOCK, Kind.EXCEPTION) == 0;
    double and = loops && !overruns ? 0.8 : 0;
    double or = parent instanceof BinaryExpr ? 9 : loops ? (overruns ? 1.5 : 0) : 0.8;
    var terms = new Terms(proposals, condition, proposals.declarations.visibleAt(condition));
    ToDoubleFunction<Test> cost =
        test -> NEW_PART + test.cost() + (Collections.disjoint(own, test.names()) ? 0.4 : 0);
    Predicates.of(proposals, terms).stream()
        .filter(
            test ->
                !text.contains(test.text().replaceFirst("^!", "")) || test.text().matches("!?\\w+"))
        .sorted(Comparator.comparingDouble(cost))
        .limit(MOST_PER_CONDITION)
        .forEach(
            test -> {
              boolean first = test.guards() && !(own.size() <= 2 && test.text().contains("."));
              proposals.replace(
                  cost.applyAsDouble(test) + and,
                  condition,
                  SLIP,
                  join(loose ? "(" + text + ")" : text, " && ", test, first));
              proposals.replace(
                  cost.applyAsDouble(test) + or, condition, SLIP, join(text, " || ", test, first));
            });
  }

  private static String join(String condition, String operator, Test test, boolean testFirst) {
    return testFirst ? test.text() + operator + condition : condition + operator + test.text();
  }
}
