package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A place between the statements of a block, where one more could stand. */
record Slot(BlockStmt block, int index) {
  /** Every reachable one in the methods of the file. */
  static List<Slot> in(ParsedFile file) {
    return blocksIn(file).stream()
        .flatMap(
            block ->
                IntStream.rangeClosed(0, block.getStatements().size())
                    .mapToObj(index -> new Slot(block, index)))
        .filter(slot -> slot.previous().filter(Slot::neverCompletes).isEmpty())
        .toList();
  }

  static List<BlockStmt> blocksIn(ParsedFile file) {
    return file.unit.findAll(
        BlockStmt.class, block -> Declarations.around(block, MethodDeclaration.class).isPresent());
  }

  static boolean isJump(Statement statement) {
    return statement.isReturnStmt()
        || statement.isThrowStmt()
        || statement.isBreakStmt()
        || statement.isContinueStmt()
        || statement.isYieldStmt();
  }

  static boolean neverCompletes(Statement statement) {
    if (statement instanceof WhileStmt loop) {
      return isEndless(loop) && loop.findFirst(BreakStmt.class).isEmpty();
    } else if (statement instanceof BlockStmt block) {
      return block.getStatements().getLast().filter(Slot::neverCompletes).isPresent();
    } else if (statement instanceof IfStmt test) {
      return neverCompletes(test.getThenStmt())
          && test.getElseStmt().filter(Slot::neverCompletes).isPresent();
    } else if (statement instanceof TryStmt attempt) {
      return attempt.getCatchClauses().isEmpty() && neverCompletes(attempt.getTryBlock());
    }
    return statement instanceof SynchronizedStmt guarded
        ? neverCompletes(guarded.getBody())
        : isJump(statement);
  }

  static boolean isEndless(WhileStmt loop) {
    return loop.getCondition() instanceof BooleanLiteralExpr literal && literal.getValue();
  }

  Optional<Statement> previous() {
    return index == 0 ? Optional.empty() : Optional.of(block.getStatement(index - 1));
  }

  Optional<Statement> next() {
    return index == block.getStatements().size()
        ? Optional.empty()
        : Optional.of(block.getStatement(index));
  }

  /** Whether nothing but a jump comes after it in its block. */
  boolean isLast() {
    return next().map(Slot::isJump).orElse(true);
  }

  boolean isInLoop() {
    for (Node node = block;
        !(node instanceof BodyDeclaration || node instanceof LambdaExpr);
        node = node.getParentNode().orElseThrow()) {
      if (node instanceof Statement && node instanceof NodeWithBody) {
        return true;
      }
    }
    return false;
  }

  int line() {
    return next().map(ParsedFile::line).orElse(ParsedFile.lastLine(block));
  }

  /** As in "before line 12". */
  String describe() {
    return next().isPresent() || index == 0
        ? "before line " + line()
        : "after line " + ParsedFile.lastLine(block.getStatement(index - 1));
  }
}
