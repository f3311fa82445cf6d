package lockmark.mutation;

import static java.util.stream.Collectors.joining;
import static lockmark.mutation.Trees.calls;
import static lockmark.mutation.Trees.head;

import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The mutation operators: the slips that can be made at one node of a tree. */
final class Mutations {
  record Slip(String operator, Node node, String text, Runnable make) {}

  private final Node node;
  private final List<Slip> slips = new ArrayList<>();

  private Mutations(Node node) {
    this.node = node;
  }

  static List<Slip> at(Node node) {
    var found = new Mutations(node);
    found.inDeclaration();
    found.inStatement();
    if (node instanceof BlockStmt block) {
      found.inBlock(block);
    } else if (node instanceof BinaryExpr binary) {
      found.inCondition(binary);
    } else if (node instanceof MethodCallExpr call) {
      found.inCall(call);
    }
    return found.slips;
  }

  private void inDeclaration() {
    if (node instanceof FieldDeclaration field && field.isVolatile()) {
      add("drop-volatile", head(field), () -> field.setModifier(Keyword.VOLATILE, false));
    } else if (node instanceof MethodDeclaration method && method.isSynchronized()) {
      add("drop-synchronized", "the method", () -> method.setSynchronized(false));
    }
  }

  private void inStatement() {
    if (node instanceof SynchronizedStmt block) {
      replace("drop-synchronized", block::getBody);
    } else if (node instanceof WhileStmt loop) {
      replace("while-to-if", () -> new IfStmt(loop.getCondition(), loop.getBody(), null));
    } else if (node instanceof IfStmt test && !test.hasElseBranch()) {
      drop("drop-validation");
    } else if (node instanceof ExpressionStmt statement) {
      if (calls(statement.getExpression(), "unlock|release")) {
        drop("drop-unlock");
      } else if (calls(statement.getExpression(), "(notify|signal)(All)?|unpark")) {
        drop("drop-wake-up");
      }
    }
  }

  private void inBlock(BlockStmt block) {
    // No other thread can see the order in which a constructor works.
    if (block.getParentNode().orElseThrow() instanceof ConstructorDeclaration) {
      return;
    }
    for (int i = 1; i < block.getStatements().size(); i++) {
      Statement first = block.getStatement(i - 1);
      Statement second = block.getStatement(i);
      add(
          "swap",
          head(first) + " <> " + head(second),
          () -> {
            first.replace(second.clone());
            second.replace(first.clone());
          });
    }
  }

  private void inCondition(BinaryExpr both) {
    if (both.getOperator() == BinaryExpr.Operator.AND
        || both.getOperator() == BinaryExpr.Operator.OR) {
      add("drop-operand", head(both.getLeft()), () -> both.replace(both.getRight()));
      add("drop-operand", head(both.getRight()), () -> both.replace(both.getLeft()));
    }
  }

  private void inCall(MethodCallExpr call) {
    String name = call.getNameAsString();
    List<Expression> arguments = call.getArguments();
    int count = arguments.size();
    switch (name) {
      case "notifyAll", "signalAll" ->
          add("wake-one", head(call), () -> call.setName(name.replace("All", "")));
      case "set" -> {
        add("set-to-lazy", head(call), () -> call.setName("lazySet"));
        add("set-to-opaque", head(call), () -> call.setName("setOpaque"));
      }
      case "compareAndSet" -> {
        if (count >= 2) {
          String set = access(call, "set", count - 2, arguments.get(count - 1));
          inline("cas-to-set", set + ";", "true");
        }
      }
      case "getAndSet" -> {
        if (count >= 1) {
          split(call, count - 1, arguments.get(count - 1));
        }
      }
      case "getAndIncrement" -> split(call, count, "old$ + 1");
      default -> {}
    }
  }

  private void split(MethodCallExpr call, int coordinates, Object value) {
    String get = access(call, "get", coordinates);
    String set = access(call, "set", coordinates, value);
    inline("split-atomic", "var old$ = " + get + "; " + set + ";", "old$");
  }

  /** Another call on the same variable, which the first few arguments help to name. */
  private static String access(MethodCallExpr call, String name, int coordinates, Object... more) {
    return Stream.concat(call.getArguments().stream().limit(coordinates), Stream.of(more))
        .map(Object::toString)
        .collect(joining(", ", call.getScope().map(s -> s + ".").orElse("") + name + "(", ")"));
  }

  /** Puts statements where a call stood; only a switch can hold them inside an expression. */
  private void inline(String operator, String statements, String value) {
    add(
        operator,
        head(node),
        () -> {
          if (node.getParentNode().orElseThrow() instanceof ExpressionStmt whole) {
            whole.replace(Trees.statement("{" + statements + "}"));
          } else {
            node.replace(
                Trees.expression(
                    "(switch (0) { default -> { " + statements + " yield " + value + "; } })"));
          }
        });
  }

  /** Leaves no empty statement where the language needs none, since that would mark the place. */
  private void drop(String operator) {
    add(
        operator,
        head(node),
        () -> {
          if (!node.remove()) {
            node.replace(new BlockStmt());
          }
        });
  }

  private void replace(String operator, Supplier<Node> replacement) {
    add(operator, head(node), () -> node.replace(replacement.get()));
  }

  private void add(String operator, String text, Runnable make) {
    slips.add(new Slip(operator, node, text, make));
  }
}
