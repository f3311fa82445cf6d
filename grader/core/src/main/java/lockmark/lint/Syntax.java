package lockmark.lint;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.symbolsolver.JavaSymbolSolver;
import com.github.javaparser.symbolsolver.resolution.typesolvers.ReflectionTypeSolver;
import java.util.List;
import java.util.Optional;
import lockmark.reach.Site;

/** One parsed file, and the questions that lints ask of syntax. */
final class Syntax {
  private final CompilationUnit unit;

  Syntax(CompilationUnit unit) {
    this.unit = unit;
  }

  /** The nodes of a kind that span the instruction's line, the outermost first. */
  <T extends Node> List<T> at(Site site, Class<T> kind) {
    int line = site.line();
    return unit.findAll(
        kind,
        node ->
            node.getRange()
                .filter(span -> span.begin.line <= line && line <= span.end.line)
                .isPresent());
  }

  /** The qualified name of an expression's type. Slow the first time; throws if it cannot tell. */
  String typeOf(Expression expression) {
    if (!unit.containsData(Node.SYMBOL_RESOLVER_KEY)) {
      new JavaSymbolSolver(new ReflectionTypeSolver()).inject(unit);
    }
    return expression.calculateResolvedType().describe();
  }

  /** The variable that an expression names, whatever qualifies it; empty for anything else. */
  static String nameOf(Expression expression) {
    if (expression instanceof EnclosedExpr enclosed) {
      return nameOf(enclosed.getInner());
    }
    if (expression instanceof FieldAccessExpr access) {
      return access.getNameAsString();
    }
    return expression instanceof NameExpr name ? name.getNameAsString() : "";
  }

  /** The array variable that an expression is an element of; empty for anything else. */
  static String arrayOf(Expression expression) {
    if (!(expression instanceof ArrayAccessExpr access)) {
      return "";
    }
    return access.getName().isArrayAccessExpr()
        ? arrayOf(access.getName())
        : nameOf(access.getName());
  }

  /** What an assignment, an increment or a decrement writes. */
  static Optional<Expression> written(Expression expression) {
    if (expression instanceof AssignExpr assignment) {
      return Optional.of(assignment.getTarget());
    }
    return expression instanceof UnaryExpr unary && unary.getOperator().name().endsWith("CREMENT")
        ? Optional.of(unary.getExpression())
        : Optional.empty();
  }
}
