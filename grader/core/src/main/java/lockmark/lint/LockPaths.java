package lockmark.lint;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Follows one lock through a method, and finds an exit at which it is certainly held. */
final class LockPaths {
  private enum State {
    HELD,
    PERHAPS_FREE,
    UNREACHABLE;

    State join(State other) {
      if (this == UNREACHABLE || this == other) {
        return other;
      }
      return other == UNREACHABLE ? this : PERHAPS_FREE;
    }
  }

  private final Expression lock;
  private final List<Integer> exits = new ArrayList<>();

  private LockPaths(Expression lock) {
    this.lock = lock;
  }

  /** The line of the first such exit, provided that the method unlocks this lock somewhere. */
  static OptionalInt exitHolding(MethodDeclaration method, Expression lock) {
    LockPaths paths = new LockPaths(lock);
    BlockStmt body = method.getBody().orElseThrow();
    if (!paths.calls(body, "unlock")) {
      return OptionalInt.empty();
    }
    if (paths.after(body, State.PERHAPS_FREE) == State.HELD) {
      paths.exits.add(body.getEnd().orElseThrow().line);
    }
    return paths.exits.stream().mapToInt(Integer::intValue).min();
  }

  private State after(Statement statement, State before) {
    if (before == State.UNREACHABLE) {
      return before;
    }
    if (statement instanceof BlockStmt block) {
      State state = before;
      for (Statement inner : block.getStatements()) {
        state = after(inner, state);
      }
      return state;
    }
    if (statement instanceof IfStmt branch) {
      return after(branch.getThenStmt(), before)
          .join(branch.getElseStmt().map(other -> after(other, before)).orElse(before));
    }
    if (statement instanceof TryStmt attempt) {
      return afterTry(attempt, before);
    }
    if (statement.isReturnStmt() || statement.isThrowStmt()) {
      if (before == State.HELD) {
        exits.add(statement.getBegin().orElseThrow().line);
      }
      return State.UNREACHABLE;
    }
    if (statement.isBreakStmt() || statement.isContinueStmt()) {
      return State.UNREACHABLE;
    }
    if (statement instanceof NodeWithBody<?> loop) {
      after(loop.getBody(), before);
    }
    if (calls(statement, "unlock")) {
      return State.PERHAPS_FREE;
    }
    return statement.isExpressionStmt() && calls(statement, "lock|lockInterruptibly")
        ? State.HELD
        : before;
  }

  private State afterTry(TryStmt attempt, State before) {
    int known = exits.size();
    State state = after(attempt.getTryBlock(), before);
    if (attempt.getCatchClauses().isNonEmpty()) {
      // A throw in the block may be caught, and so is no exit.
      attempt.getTryBlock().findAll(Statement.class, Statement::isThrowStmt).stream()
          .map(thrown -> thrown.getBegin().orElseThrow().line)
          .forEach(exits::remove);
    }
    State caught = calls(attempt.getTryBlock(), "unlock") ? State.PERHAPS_FREE : before;
    for (CatchClause clause : attempt.getCatchClauses()) {
      state = state.join(after(clause.getBody(), caught));
    }
    if (attempt.getFinallyBlock().filter(block -> calls(block, "unlock")).isEmpty()) {
      return state;
    }
    exits.subList(Math.min(known, exits.size()), exits.size()).clear();
    return state == State.UNREACHABLE ? state : State.PERHAPS_FREE;
  }

  private boolean calls(Node node, String names) {
    return node.findFirst(
            MethodCallExpr.class,
            call ->
                call.getNameAsString().matches(names)
                    && call.getScope().filter(this::isTheLock).isPresent())
        .isPresent();
  }

  private boolean isTheLock(Expression scope) {
    return scope.toString().replace("this.", "").equals(lock.toString().replace("this.", ""));
  }
}
