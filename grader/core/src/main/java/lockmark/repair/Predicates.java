package lockmark.repair;

import com.github.javaparser.ast.expr.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import lockmark.repair.Declarations.Variable;
import lockmark.repair.Terms.Term;

/**
 * The simple conditions that can be written at one place, ranked by how well they fit the rest of
 * the code.
 */
final class Predicates {
  private static final double UNRELATED = 2.5;

  /**
   * A condition.
   *
   * @param guards whether it may be needed to keep the rest of a condition from throwing
   */
  record Test(String text, Set<String> names, double cost, boolean guards) {}

  private final Proposals proposals;
  private final Terms terms;
  private final List<Test> tests = new ArrayList<>();

  private Predicates(Proposals proposals, Terms terms) {
    this.proposals = proposals;
    this.terms = terms;
  }

  static List<Test> of(Proposals proposals, Terms terms) {
    var found = new Predicates(proposals, terms);
    List<Term> all = terms.all();
    for (int i = 0; i < all.size(); i++) {
      found.alone(all.get(i));
      for (Term other : all.subList(0, i)) {
        found.pair(all.get(i), other);
      }
    }
    return found.tests;
  }

  private void alone(Term term) {
    Usage usage = proposals.usage;
    if (term.type().equals(Declarations.BOOLEAN)) {
      add(term.text(), term.names(), term.cost(), false);
      add("!" + term.text(), term.names(), term.cost(), false);
    } else if (term.type().equals(Declarations.NUMBER) && !usage.isConstant(term.key())) {
      double cost = term.cost() + (usage.areRelated(term.key(), "0") ? 0.6 : 1.2);
      add(term.text() + " == 0", term.names(), cost, true);
      add(term.text() + " != 0", term.names(), cost + 0.2, true);
    } else if (Declarations.base(term.type()).matches("\\w*(List|Set)")) {
      onCollection(term);
    } else if (mayBeNull(term)) {
      boolean blamed = proposals.suspicion.message().contains(term.text() + "\" is null");
      double cost = term.cost() + (blamed ? -2 : usage.areRelated(term.key(), "null") ? 0.3 : 1.2);
      add(term.text() + " == null", term.names(), cost, true);
      add(term.text() + " != null", term.names(), cost, true);
    }
  }

  /** The collection's answer when it is asked for a parameter, or told to add or remove it. */
  private void onCollection(Term collection) {
    for (Term item : terms.ofType(Declarations.content(collection.type()))) {
      if (isLocal(item)) {
        for (String method : List.of("contains", "add", "remove")) {
          String text = collection.text() + "." + method + "(" + item.text() + ")";
          Set<String> names = Terms.with(collection.names(), item.text());
          add(text, names, collection.cost() + 0.5, false);
          add("!" + text, names, collection.cost() + 0.5, false);
        }
      }
    }
  }

  private boolean mayBeNull(Term term) {
    Variable variable = terms.variable(term.text());
    return isComparable(term)
        && !term.key().equals("currentThread")
        && (variable == null
            || variable.initializer().filter(Expression::isObjectCreationExpr).isEmpty());
  }

  /** Whether it is a reference whose identity could matter, as a container's does not. */
  private static boolean isComparable(Term term) {
    return Declarations.isReference(term.type())
        && !Declarations.base(term.type())
            .matches(
                "Atomic.*|.*\\[]|ThreadLocal|\\w*(Lock|List|Queue|Deque|Map)|Condition|Semaphore");
  }

  private void pair(Term a, Term b) {
    Usage usage = proposals.usage;
    boolean numbers = a.type().equals(Declarations.NUMBER);
    if (!Declarations.base(a.type()).equals(Declarations.base(b.type()))
        || !(numbers || isComparable(a))
        || (usage.isConstant(a.text()) && usage.isConstant(b.text()))) {
      return;
    }
    Set<String> names = Terms.with(a.names(), b.names().toArray(String[]::new));
    double cost =
        a.cost()
            + b.cost()
            - 0.6
            + (usage.areRelated(a.key(), b.key()) ? 0 : areAlike(a, b) ? 0.8 : UNRELATED);
    boolean turned = isBound(a) || (!isBound(b) && a.text().length() < b.text().length());
    String left = (turned ? b : a).text();
    String right = (turned ? a : b).text();
    boolean bound = numbers && (isBound(a) || isBound(b));
    add(left + " == " + right, names, cost, true);
    add(left + " != " + right, names, cost, true);
    if (numbers) {
      add(left + " < " + right, names, cost + (bound ? 0 : 0.6), true);
      add(left + " >= " + right, names, cost + (bound ? 0.3 : 0.7), true);
      add(left + " > " + right, names, cost + 0.7, true);
      add(left + " <= " + right, names, cost + 0.7, true);
    }
  }

  /** Two locals, or a variable and a bound, go together more often than any two values. */
  private boolean areAlike(Term a, Term b) {
    return (isLocal(a) && isLocal(b))
        || (isBound(a) && terms.variable(b.text()) != null)
        || (isBound(b) && terms.variable(a.text()) != null);
  }

  private boolean isLocal(Term term) {
    Variable variable = terms.variable(term.text());
    return variable != null && !variable.isField();
  }

  private boolean isBound(Term term) {
    return term.key().equals("length")
        || (proposals.usage.isConstant(term.text()) && !isLocal(term));
  }

  private void add(String text, Set<String> names, double cost, boolean guards) {
    tests.add(
        new Test(
            text,
            names,
            cost + terms.bonus(names) + (guards && proposals.usage.occurs(text) ? -0.4 : 0),
            guards));
  }
}
