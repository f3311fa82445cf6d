package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.protocol.result.Kind;
import lockmark.repair.Declarations.Variable;
import lockmark.repair.Predicates.Test;
import lockmark.repair.Terms.Term;

/** Edits that add a check which is missing: an {@code if} that leaves the method or tries again. */
final class CheckEdits {
  private static final String SLIP = "check";
  private static final double NEW_CHECK = 5;
  private static final int MOST_PER_SLOT = 30;
  private static final Pattern WANTED =
      Pattern.compile("should (return|throw) (true|false|\\w+Exception)");

  private record Exit(String text, Set<String> names, double cost) {}

  private final Proposals proposals;
  private final Slot slot;
  private final MethodDeclaration method;
  private final Terms terms;

  private CheckEdits(Proposals proposals, Slot slot) {
    this.proposals = proposals;
    this.slot = slot;
    method = Declarations.around(slot.block(), MethodDeclaration.class).orElseThrow();
    terms = proposals.termsAt(slot);
  }

  static void propose(Proposals proposals) {
    Slot.in(proposals.file).forEach(slot -> new CheckEdits(proposals, slot).propose());
  }

  private void propose() {
    List<Exit> exits = exits();
    Set<String> fresh = freshNames();
    ToDoubleFunction<Test> cost = test -> NEW_CHECK + test.cost() + placeCost(test, fresh);
    for (Test test :
        Stream.concat(Predicates.of(proposals, terms).stream(), updates())
            .sorted(Comparator.comparingDouble(cost))
            .limit(MOST_PER_SLOT)
            .toList()) {
      for (Exit exit : exits) {
        double more =
            terms.bonus(Terms.with(test.names(), exit.names().toArray(String[]::new)))
                - terms.bonus(test.names());
        proposals.insert(
            cost.applyAsDouble(test) + exit.cost() + more,
            slot,
            SLIP,
            "if (" + test.text() + ") " + exit.text());
      }
    }
  }

  /** The variables that have just got their values. */
  private Set<String> freshNames() {
    Node before =
        slot.previous().map(Node.class::cast).orElse(slot.block().getParentNode().orElseThrow());
    Set<String> names = new HashSet<>();
    before.walk(
        node -> {
          if (slot.index() == 0 && slot.block().isAncestorOf(node)) {
            return;
          } else if (node instanceof VariableDeclarator declarator) {
            names.add(declarator.getNameAsString());
          } else if (node instanceof Parameter parameter) {
            names.add(parameter.getNameAsString());
          } else if (node instanceof AssignExpr assignment) {
            names.add(Usage.keyOf(assignment.getTarget()));
          } else if (node instanceof SynchronizedStmt guarded) {
            names.add(Usage.keyOf(guarded.getExpression()));
          } else if (node instanceof WhileStmt loop) {
            loop.getCondition()
                .findAll(NameExpr.class)
                .forEach(name -> names.add(name.getNameAsString()));
          }
        });
    return names;
  }

  /** A check stands where its values are new, or at the start of a method or a critical section. */
  private double placeCost(Test test, Set<String> fresh) {
    Node parent = slot.block().getParentNode().orElseThrow();
    boolean opens =
        slot.index() == 0
            && (parent instanceof MethodDeclaration
                || parent instanceof SynchronizedStmt
                || parent instanceof TryStmt);
    if (!Collections.disjoint(fresh, test.names())) {
      return 0;
    }
    return opens || (slot.next().isEmpty() && isStuckInLoop()) ? 0.4 : 1.6;
  }

  /** Whether the slot is in an endless loop, in a call that never returns. */
  private boolean isStuckInLoop() {
    return proposals.suspicion.isOfKind(Kind.DEADLOCK)
        && Declarations.around(slot.block(), WhileStmt.class).filter(Slot::isEndless).isPresent();
  }

  /** A value that was read from an atomic variable is there to be replaced by a compare-and-set. */
  private Stream<Test> updates() {
    List<Test> updates = new ArrayList<>();
    for (Term old : isStuckInLoop() && slot.index() > 0 ? terms.all() : List.<Term>of()) {
      Variable variable = terms.variable(old.text());
      if (variable != null
          && variable.initializer().orElse(null) instanceof MethodCallExpr read
          && read.getNameAsString().equals("get")
          && read.getScope().isPresent()
          && read.getArguments().isEmpty()
          && !method.toString().contains(read.getScope().get() + ".compareAndSet(" + old.text())) {
        Stream<Term> values =
            old.type().equals(Declarations.NUMBER)
                ? Stream.of(new Term(old.text() + " + 1", old.type(), "", old.names(), 1))
                : terms.ofType(old.type()).stream();
        values
            .filter(value -> !value.equals(old) && !value.text().contains("("))
            .forEach(
                value -> {
                  Set<String> names = Terms.with(value.names(), old.text());
                  updates.add(
                      new Test(
                          read.getScope().get()
                              + ".compareAndSet("
                              + old.text()
                              + ", "
                              + value.text()
                              + ")",
                          names,
                          value.cost() - 1.5 + terms.bonus(names),
                          false));
                });
      }
    }
    return updates.stream();
  }

  private List<Exit> exits() {
    List<Exit> exits = new ArrayList<>();
    String result = Declarations.normal(method.getType().asString());
    Matcher wanted = WANTED.matcher(proposals.suspicion.message());
    String asked = wanted.find() ? wanted.group(2) : "";
    if (asked.endsWith("Exception")) {
      exits.add(new Exit("throw new " + asked + "();", Set.of(), -1));
    }
    if (result.equals("void")) {
      exits.add(new Exit("return;", Set.of(), slot.next().isEmpty() && !slot.isInLoop() ? 9 : 0));
    } else if (result.equals(Declarations.BOOLEAN)) {
      for (String value : List.of("false", "true")) {
        // A method that can give only one answer lacks the way to the other.
        boolean lacks =
            method.findAll(ReturnStmt.class).stream()
                .allMatch(
                    one ->
                        one.getExpression()
                            .filter(
                                given ->
                                    given.isBooleanLiteralExpr() && !given.toString().equals(value))
                            .isPresent());
        exits.add(
            new Exit(
                "return " + value + ";",
                Set.of(),
                lacks ? -1.2 : value.equals(asked) ? 0 : value.equals("false") ? 0.4 : 0.9));
      }
    } else {
      if (Declarations.isReference(result)) {
        exits.add(new Exit("return null;", Set.of(), 0.2));
      }
      terms.ofType(result).stream()
          .limit(3)
          .forEach(
              term ->
                  exits.add(
                      new Exit(
                          "return " + term.text() + ";",
                          term.names(),
                          term.cost() - (isStuckInLoop() ? 1.2 : 0))));
    }
    if (slot.isInLoop()) {
      exits.add(new Exit("continue;", Set.of(), slot.next().isEmpty() ? 9 : 0.8));
      exits.add(new Exit("break;", Set.of(), 1.6));
    }
    return exits;
  }
}
