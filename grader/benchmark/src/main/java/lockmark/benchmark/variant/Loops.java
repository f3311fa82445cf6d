package lockmark.benchmark.variant;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.List;
import lockmark.mutation.Trees;

/** Adds a statement to the bodies of loops. */
final class Loops {
  private Loops() {}

  /** Adds it to every loop of every method, which gets a local counter named {@code rounds$}. */
  static void count(CompilationUnit unit, String statement) {
    for (MethodDeclaration method : unit.findAll(MethodDeclaration.class)) {
      List<Node> loops =
          method.findAll(Node.class, n -> n instanceof NodeWithBody<?> && isDirectlyIn(n, method));
      loops.forEach(loop -> prepend((NodeWithBody<?>) loop, statement));
      if (!loops.isEmpty()) {
        method.getBody().orElseThrow().addStatement(0, Trees.statement("long rounds$ = 0;"));
      }
    }
  }

  /** Adds it to the loops that spin, wait or try again, and says whether there are any. */
  static boolean inRetries(CompilationUnit unit, String statement) {
    List<WhileStmt> loops = unit.findAll(WhileStmt.class, Loops::retries);
    loops.forEach(loop -> prepend(loop, statement));
    return !loops.isEmpty();
  }

  private static boolean retries(WhileStmt loop) {
    return loop.getCondition().isBooleanLiteralExpr()
        || loop.stream().anyMatch(n -> Trees.calls(n, "onSpinWait|yield|a?wait|compareAndSet"));
  }

  private static boolean isDirectlyIn(Node node, MethodDeclaration method) {
    Node parent = node.getParentNode().orElseThrow();
    return (parent instanceof LambdaExpr || parent instanceof BodyDeclaration<?>)
        ? parent.equals(method)
        : isDirectlyIn(parent, method);
  }

  private static void prepend(NodeWithBody<?> loop, String statement) {
    if (!loop.getBody().isBlockStmt()) {
      loop.setBody(new BlockStmt().addStatement(loop.getBody().clone()));
    }
    loop.getBody().asBlockStmt().addStatement(0, Trees.statement(statement));
  }
}
