package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lockmark.repair.Declarations.Variable;
import lockmark.repair.Terms.Term;

/** Edits that make one atomic update of a read and a write. */
final class AtomicEdits {
  private static final String SLIP = "atomic update";
  private static final int MOST_EXPECTED = 4;

  private final Proposals proposals;
  private final ParsedFile file;
  private final Slot slot;
  private final Statement statement;
  private final MethodCallExpr write;
  private final Expression value;

  /** The variable's text up to the method's name, and the arguments that pick a cell of it. */
  private final String receiver;

  private final String cell;

  private AtomicEdits(Proposals proposals, Slot slot, MethodCallExpr write) {
    this.proposals = proposals;
    this.slot = slot;
    this.write = write;
    file = proposals.file;
    statement = slot.next().orElseThrow();
    value = write.getArguments().getLast().orElseThrow();
    receiver = write.getScope().map(scope -> file.textOf(scope) + ".").orElse("");
    cell =
        write.getArguments().stream()
            .limit(write.getArguments().size() - 1L)
            .map(one -> file.textOf(one) + ", ")
            .collect(Collectors.joining());
  }

  static void propose(Proposals proposals) {
    for (Slot slot : Slot.in(proposals.file)) {
      if (slot.next().orElse(null) instanceof ExpressionStmt statement
          && statement.getExpression() instanceof MethodCallExpr call
          && call.getNameAsString().matches("set|setVolatile")
          && call.getArguments().isNonEmpty()) {
        var edits = new AtomicEdits(proposals, slot, call);
        edits.joinWithRead();
        edits.compareFirst();
        edits.retry();
      }
    }
  }

  private boolean readsTheSame(Node node) {
    return node instanceof MethodCallExpr read
        && read.getNameAsString().matches("get|getVolatile")
        && read.getScope().equals(write.getScope())
        && read.getArguments()
            .equals(write.getArguments().subList(0, write.getArguments().size() - 1));
  }

  private Optional<MethodCallExpr> readIn(Node node) {
    return node.findFirst(MethodCallExpr.class, this::readsTheSame);
  }

  /** The read is in the written value, in the statement before, or in the test around the write. */
  private void joinWithRead() {
    if (value instanceof BinaryExpr sum && readsTheSame(sum.getLeft())) {
      added(sum).ifPresent(update -> proposals.replace(0, write, SLIP, update));
    }
    Node earlier =
        slot.previous().map(Node.class::cast).orElse(slot.block().getParentNode().orElseThrow());
    Node tested =
        earlier instanceof IfStmt test
            ? test.getCondition()
            : earlier instanceof WhileStmt loop ? loop.getCondition() : earlier;
    if (tested instanceof Expression || tested instanceof ExpressionStmt) {
      readIn(tested).ifPresent(read -> join(read, tested));
    }
  }

  private void join(MethodCallExpr read, Node holder) {
    Node parent = read.getParentNode().orElseThrow();
    if (parent instanceof VariableDeclarator old
        && value instanceof BinaryExpr sum
        && sum.getLeft().toString().equals(old.getNameAsString())) {
      added(sum).ifPresent(update -> merge(read, update));
    } else if (parent instanceof BinaryExpr test
        && test.getOperator().asString().matches("[=!]=")
        && holder instanceof Expression) {
      Expression expected = test.getLeft().equals(read) ? test.getRight() : test.getLeft();
      merge(
          test,
          (test.getOperator() == BinaryExpr.Operator.EQUALS ? "" : "!")
              + swapIf(file.textOf(expected)));
    } else {
      merge(read, receiver + "getAndSet(" + cell + file.textOf(value) + ")");
    }
  }

  private Optional<String> added(BinaryExpr sum) {
    String amount = file.textOf(sum.getRight());
    String sign = sum.getOperator().asString();
    return sign.matches("[-+]")
        ? Optional.of(
            amount.equals("1") && cell.isEmpty()
                ? receiver + (sign.equals("+") ? "getAndIncrement()" : "getAndDecrement()")
                : receiver
                    + "getAndAdd("
                    + cell
                    + (sign.equals("+") ? amount : "-(" + amount + ")")
                    + ")")
        : Optional.empty();
  }

  private void merge(Node read, String update) {
    proposals.add(
        proposals.distance(statement),
        ParsedFile.line(read),
        SLIP,
        "make one step, `" + update + "`, of " + file.quote(read) + " and " + file.quote(statement),
        file.replace(read, update),
        file.remove(statement));
  }

  /** All from the read to the end of the block is tried again until a compare-and-set succeeds. */
  private void retry() {
    List<Statement> all = slot.block().getStatements();
    for (int first = slot.index() - 1; first >= 0 && !slot.isInLoop(); first--) {
      if (all.get(first) instanceof ExpressionStmt read
          && readIn(read).flatMap(Node::getParentNode).orElse(null)
              instanceof VariableDeclarator old) {
        List<String> body =
            new ArrayList<>(all.subList(first, all.size()).stream().map(file::textOf).toList());
        String update = swapIf(old.getNameAsString());
        body.set(slot.index() - first, "if (!" + update + ") continue;");
        Statement last = all.get(all.size() - 1);
        if (!Slot.neverCompletes(last)) {
          body.add("break;");
        }
        String gap = file.breakAt(read);
        proposals.add(
            0.6 + proposals.distance(statement),
            ParsedFile.line(write),
            SLIP,
            "change "
                + file.quote(write)
                + " to `"
                + update
                + "`, and try again from line "
                + ParsedFile.line(read)
                + " if it fails",
            new Edit.Splice(
                file.start(read),
                file.end(last),
                "while (true) {" + gap + "  " + String.join(gap + "  ", body) + gap + "}"));
        return;
      }
    }
  }

  private String swapIf(String expected) {
    return receiver + "compareAndSet(" + cell + expected + ", " + file.textOf(value) + ")";
  }

  /** The write is made only if the variable holds what the thread thinks. */
  private void compareFirst() {
    String type =
        write
            .getScope()
            .map(scope -> Declarations.content(proposals.declarations.typeOf(scope)))
            .orElse(Declarations.UNKNOWN);
    type = type.isEmpty() ? proposals.declarations.typeOf(value) : type;
    Terms terms = proposals.termsAt(slot);
    Map<String, Double> expected = new LinkedHashMap<>();
    if (value instanceof BooleanLiteralExpr literal) {
      expected.put(String.valueOf(!literal.getValue()), 0.5);
    } else if (!value.isNullLiteralExpr()) {
      expected.put(type.equals(Declarations.NUMBER) ? "0" : "null", 1.0);
    }
    for (Term term : terms.ofType(type)) {
      Variable variable = terms.variable(term.text());
      if (variable != null && !term.text().equals(value.toString())) {
        expected.put(
            term.text(),
            variable.initializer().flatMap(this::readIn).isPresent()
                ? 0
                : 0.5 + term.cost() + terms.bonus(term.names()) / 2);
      }
    }
    expected.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MOST_EXPECTED)
        .forEach(one -> compareWith(swapIf(one.getKey()), 1.5 + one.getValue()));
  }

  /**
   * What follows a failure: the code that reports success reports it, or tries again, or nothing.
   */
  private void compareWith(String update, double cost) {
    Optional<BooleanLiteralExpr> success =
        new Slot(slot.block(), slot.index() + 1)
            .next()
            .filter(Slot::isJump)
            .flatMap(jump -> jump.getChildNodes().stream().findFirst())
            .filter(given -> given instanceof BooleanLiteralExpr literal && literal.getValue())
            .map(BooleanLiteralExpr.class::cast);
    if (success.isPresent()) {
      proposals.add(
          cost - 1 + proposals.distance(statement),
          ParsedFile.line(write),
          SLIP,
          "change " + file.quote(write) + " to `" + update + "`, and report whether it succeeded",
          file.remove(statement),
          file.replace(success.get(), update));
    }
    if (slot.isInLoop()) {
      proposals.replace(cost, statement, SLIP, "if (!" + update + ") continue;");
    }
    proposals.replace(cost + 0.5, write, SLIP, update);
  }
}
