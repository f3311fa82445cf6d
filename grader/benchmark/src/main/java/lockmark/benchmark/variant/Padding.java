package lockmark.benchmark.variant;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.stmt.ForEachStmt;
import java.util.regex.Pattern;
import lockmark.mutation.Trees;

/**
 * Rewrites that make a program longer or larger, and change nothing about what can go wrong in it.
 */
final class Padding {
  private static final String ATOMICS = "java.util.concurrent.atomic.";
  private static final int FACTOR = 16;

  private Padding() {}

  static void scanIdleCells(CompilationUnit unit) {
    Rewrites.declare(
        unit,
        "static final "
            + ATOMICS
            + "AtomicIntegerArray IDLE$ = new "
            + ATOMICS
            + "AtomicIntegerArray(100);");
    atTopOfEachOperation(unit, "for (int cell$ = 0; cell$ < 100; cell$++) IDLE$.get(cell$);");
  }

  static void countCalls(CompilationUnit unit) {
    Rewrites.declare(
        unit, "static final " + ATOMICS + "AtomicLong CALLS$ = new " + ATOMICS + "AtomicLong();");
    atTopOfEachOperation(unit, "CALLS$.incrementAndGet();");
  }

  private static void atTopOfEachOperation(CompilationUnit unit, String statement) {
    for (TypeDeclaration<?> type : unit.getTypes()) {
      if (type instanceof ClassOrInterfaceDeclaration declared && !declared.isInterface()) {
        type.getMethods().stream()
            .filter(MethodDeclaration::isPublic)
            .flatMap(method -> method.getBody().stream())
            .forEach(body -> body.addStatement(0, Trees.statement(statement)));
      }
    }
  }

  /**
   * Only for the arrays in fields, and only in a file that never asks for a length or goes through
   * a whole array.
   */
  static void oversizeArrays(CompilationUnit unit) {
    if (Pattern.compile("\\blength\\b|Arrays\\.|clone\\(").matcher(unit.toString()).find()
        || unit.findFirst(ForEachStmt.class).isPresent()) {
      return;
    }
    unit.findAll(ArrayCreationExpr.class, Padding::isInInitializer)
        .forEach(made -> made.getLevels().get(0).getDimension().ifPresent(Padding::scale));
    unit.findAll(
            ObjectCreationExpr.class,
            made ->
                isInInitializer(made)
                    && made.getType().getNameAsString().matches("Atomic\\w+Array")
                    && made.getArguments().size() == 1
                    && !made.getArgument(0).isArrayCreationExpr())
        .forEach(made -> scale(made.getArgument(0)));
  }

  private static boolean isInInitializer(Node node) {
    return node.stream(Node.TreeTraversal.PARENTS).noneMatch(MethodDeclaration.class::isInstance);
  }

  static void raiseThresholds(CompilationUnit unit) {
    scaleConstants(
        unit, ".*(BATCH|THRESHOLD|CUT_?OFF|TRIES|ATTEMPTS|SPINS|ROUNDS|HAND_?OFFS|PASSES).*");
  }

  static void lengthenBackOffs(CompilationUnit unit) {
    scaleConstants(unit, ".*(DELAY|BACK_?OFF|PAUSE|NAP|WAIT|NANOS).*");
  }

  private static void scaleConstants(CompilationUnit unit, String names) {
    unit.findAll(FieldDeclaration.class, FieldDeclaration::isFinal).stream()
        .flatMap(field -> field.getVariables().stream())
        .filter(
            variable ->
                variable.getNameAsString().matches(names) && variable.getType().isPrimitiveType())
        .flatMap(variable -> variable.getInitializer().stream())
        .toList()
        .forEach(Padding::scale);
  }

  private static void scale(Expression number) {
    number.replace(Trees.expression(FACTOR + " * (" + number + ")"));
  }
}
