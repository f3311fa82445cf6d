package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How the submission uses its names. What is left out of a program leaves traces: a variable that
 * nothing reads, or a value that is stored and never compared.
 */
final class Usage {
  private static final String WRITES =
      "set|lazySet|setRelease|setOpaque|compareAndSet|getAndSet|write";
  private static final String READS = "get|getReference|getAcquire|read";

  private final Set<String> unread = new HashSet<>();
  private final Set<String> tested = new HashSet<>();
  private final Set<Set<String>> related = new HashSet<>();
  private final Map<String, Expression> expressions = new LinkedHashMap<>();
  private final Set<String> constant = new HashSet<>();

  Usage(List<ParsedFile> files) {
    Set<String> read = new HashSet<>();
    for (ParsedFile file : files) {
      file.unit.walk(Expression.class, expression -> note(expression, read));
      file.unit
          .findAll(FieldDeclaration.class)
          .forEach(
              field ->
                  field
                      .getVariables()
                      .forEach(
                          one -> {
                            unread.add(one.getNameAsString());
                            if (field.isFinal() && one.getType().isPrimitiveType()) {
                              constant.add(one.getNameAsString());
                            }
                          }));
      file.unit
          .findAll(MethodDeclaration.class, method -> !method.isPublic())
          .forEach(method -> unread.add(method.getNameAsString()));
      file.unit
          .findAll(VariableDeclarator.class)
          .forEach(
              one ->
                  one.getInitializer()
                      .ifPresent(value -> relate(one.getNameAsString(), keyOf(value))));
    }
    unread.removeAll(read);
  }

  private void note(Expression expression, Set<String> read) {
    expressions.putIfAbsent(expression.toString(), expression);
    if ((expression.isNameExpr() || expression.isFieldAccessExpr()) && isRead(expression)) {
      read.add(keyOf(expression));
    } else if (expression instanceof MethodReferenceExpr reference) {
      read.add(reference.getIdentifier());
    } else if (expression instanceof AssignExpr assignment) {
      relate(keyOf(assignment.getTarget()), keyOf(assignment.getValue()));
    } else if (expression instanceof BinaryExpr binary && isComparison(binary)) {
      relate(keyOf(binary.getLeft()), keyOf(binary.getRight()));
      tested.addAll(List.of(keyOf(binary.getLeft()), keyOf(binary.getRight())));
    } else if (expression instanceof MethodCallExpr call) {
      if (Declarations.around(call, MethodDeclaration.class)
          .filter(own -> own.getName().equals(call.getName()) && call.getScope().isEmpty())
          .isEmpty()) {
        read.add(call.getNameAsString());
      }
      if (call.getNameAsString().matches(WRITES) && call.getScope().isPresent()) {
        call.getArguments()
            .getLast()
            .ifPresent(value -> relate(keyOf(call.getScope().orElseThrow()), keyOf(value)));
      }
    }
  }

  static boolean isComparison(BinaryExpr binary) {
    return binary.getOperator().asString().matches("[=!<>]=|[<>]");
  }

  /** False where the variable, or a cell of it, is only written or counted up. */
  private static boolean isRead(Node use) {
    Node parent = use.getParentNode().orElseThrow();
    if (parent instanceof ArrayAccessExpr cell && cell.getName().equals(use)) {
      return isRead(cell);
    } else if (parent instanceof AssignExpr assignment) {
      return !assignment.getTarget().equals(use);
    }
    boolean isStatement =
        parent
            .getParentNode()
            .filter(node -> node instanceof ExpressionStmt || node instanceof ForStmt)
            .isPresent();
    if (parent instanceof MethodCallExpr call && call.getScope().filter(use::equals).isPresent()) {
      return !(isStatement && call.getNameAsString().matches(WRITES + "|\\w+AndGet|getAnd\\w+"));
    }
    return !(isStatement
        && parent instanceof UnaryExpr unary
        && unary.getOperator().asString().matches("\\+\\+|--"));
  }

  private void relate(String a, String b) {
    related.add(Set.copyOf(List.of(a, b)));
  }

  /** The name of what an expression reads: {@code next} for {@code nodes[i].next.get()}. */
  static String keyOf(Expression expression) {
    if (expression instanceof FieldAccessExpr access) {
      return access.getNameAsString();
    } else if (expression instanceof ArrayAccessExpr cell) {
      return keyOf(cell.getName());
    } else if (expression instanceof MethodCallExpr call) {
      return call.getNameAsString().matches(READS) && call.getScope().isPresent()
          ? keyOf(call.getScope().orElseThrow())
          : call.getNameAsString();
    }
    return expression.toString();
  }

  /** Whether it is a field that nothing reads, or a helper that nothing calls. */
  boolean isUnread(String name) {
    return unread.contains(name);
  }

  /** How often the local variable or parameter is read. */
  static long readsOf(Declarations.Variable local) {
    Node scope = local.node().getParentNode().orElseThrow();
    while ((scope instanceof Expression && !(scope instanceof LambdaExpr))
        || scope instanceof ExpressionStmt) {
      scope = scope.getParentNode().orElseThrow();
    }
    return scope
        .findAll(NameExpr.class, use -> use.getNameAsString().equals(local.name()) && isRead(use))
        .size();
  }

  boolean isConstant(String name) {
    return constant.contains(name);
  }

  boolean isCompared(String key) {
    return tested.contains(key);
  }

  /** Whether the two are compared anywhere, or one is stored in the other. */
  boolean areRelated(String a, String b) {
    return a.equals(b) || related.contains(Set.of(a, b));
  }

  boolean occurs(String expression) {
    return expressions.containsKey(expression);
  }

  /** Every different expression of the submission. */
  Collection<Expression> expressions() {
    return expressions.values();
  }
}
