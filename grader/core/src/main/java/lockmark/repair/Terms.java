package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.repair.Declarations.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The values that can be written at one place: its variables, what can be read from them in a few
 * steps, and the expressions that the submission has elsewhere.
 */
final class Terms {
  private static final int DEEPEST = 3;
  private static final int MOST = 120;
  private static final double STEP = 0.6;
  private static final double SEEN = -0.5;
  private static final double UNREAD = -2;
  private static final String CHANGES =
      "set.*|lazySet|getAnd.*|.*AndGet|.*ompareAnd.*|add.*|remove.*|poll.*|push|pop|offer.*|put.*|next.*|receive|take";

  /**
   * An expression that changes nothing, unless it calls the submission's own code.
   *
   * @param key the name of what it reads
   * @param names the variables and members that it mentions
   */
  record Term(String text, String type, String key, Set<String> names, double cost) {}

  private final Declarations declarations;
  private final Usage usage;
  private final Map<String, Variable> visible;
  private final Set<String> unreadLocals = new HashSet<>();
  private final Map<String, Term> terms = new LinkedHashMap<>();
  private final List<Term> best;
  private final List<Term> forgottenCalls = new ArrayList<>();

  Terms(Proposals proposals, Node place, Map<String, Variable> visible) {
    declarations = proposals.declarations;
    usage = proposals.usage;
    this.visible = visible;
    visible.values().stream()
        .filter(one -> !one.isField() && Usage.readsOf(one) == 0)
        .forEach(one -> unreadLocals.add(one.name()));
    for (Variable variable : visible.values()) {
      derive(
          new Term(
              variable.name(),
              variable.type(),
              variable.name(),
              Set.of(variable.name()),
              variable.isField() ? 1 : 0.8),
          0);
    }
    usage.expressions().forEach(this::borrow);
    for (Optional<TypeDeclaration<?>> type = Declarations.ownerOf(place);
        type.isPresent();
        type = Declarations.ownerOf(type.get())) {
      type.get().getMethods().stream()
          .filter(method -> !method.isAncestorOf(place) && !method.isPublic())
          .forEach(method -> call("", Set.of(), 1, method));
    }
    add(new Term("Thread.currentThread()", "Thread", "currentThread", Set.of(), 1.5));
    best =
        terms.values().stream()
            .sorted(Comparator.comparingDouble(term -> term.cost() + bonus(term.names())))
            .limit(MOST)
            .toList();
  }

  /** The likeliest first. */
  List<Term> all() {
    return best;
  }

  /** Calls of the submission's void methods that nothing calls yet, the likeliest first. */
  List<Term> forgottenCalls() {
    return forgottenCalls.stream().sorted(Comparator.comparingDouble(Term::cost)).toList();
  }

  List<Term> ofType(String type) {
    return best.stream()
        .filter(term -> Declarations.base(term.type()).equals(Declarations.base(type)))
        .toList();
  }

  @Nullable Variable variable(String name) {
    return visible.get(name);
  }

  /** Less than 0 if any of the names is one that the submission does not yet make use of. */
  double bonus(Set<String> names) {
    return UNREAD
        * Math.min(
            2,
            names.stream()
                .filter(
                    name -> unreadLocals.contains(name) || (usage.isUnread(name) && !isLocal(name)))
                .count());
  }

  private boolean isLocal(String name) {
    Variable variable = visible.get(name);
    return variable != null && !variable.isField();
  }

  private void add(Term term) {
    double cost = term.cost() + (term.names().size() > 1 && usage.occurs(term.text()) ? SEEN : 0);
    if (term.type().equals("void")) {
      if (usage.isUnread(term.key())) {
        forgottenCalls.add(term);
      }
    } else if (!term.type().isEmpty()) {
      terms.merge(
          term.text(),
          new Term(term.text(), term.type(), term.key(), term.names(), cost),
          (a, b) -> a.cost() <= b.cost() ? a : b);
    }
  }

  private void derive(Term term, int depth) {
    add(term);
    if (depth == DEEPEST) {
      return;
    }
    String base = Declarations.base(term.type());
    String content = Declarations.content(term.type());
    if (term.type().endsWith("[]")) {
      add(step(term, ".length", Declarations.NUMBER, "length", STEP));
      cells(
          term,
          "[%s]",
          Declarations.normal(term.type().substring(0, term.type().length() - 2)),
          depth);
    } else if (base.matches("Atomic\\w+Array")) {
      add(step(term, ".length()", Declarations.NUMBER, "length", STEP));
      cells(term, ".get(%s)", content, depth);
    } else if (base.matches("Atomic(Markable|Stamped)Reference")) {
      derive(step(term, ".getReference()", content, term.key(), 0), depth + 1);
      add(
          base.contains("Markable")
              ? step(term, ".isMarked()", Declarations.BOOLEAN, "isMarked", 0)
              : step(term, ".getStamp()", Declarations.NUMBER, "getStamp", 0));
    } else if (base.startsWith("Atomic")) {
      derive(step(term, ".get()", content, term.key(), 0), depth + 1);
    } else if (base.matches("\\w*(List|Queue|Deque|Set|Map)")
        && declarations.declarationOf(base).isEmpty()) {
      add(step(term, ".isEmpty()", Declarations.BOOLEAN, "isEmpty", 0));
      add(step(term, ".size()", Declarations.NUMBER, "size", STEP));
    }
    declarations.declarationOf(term.type()).ifPresent(type -> members(term, type, depth));
  }

  private void members(Term holder, TypeDeclaration<?> type, int depth) {
    for (Variable field : declarations.fieldsOf(type)) {
      Term member =
          step(holder, "." + field.name(), field.type(), field.name(), STEP * (1 + depth));
      derive(
          new Term(
              member.text(),
              member.type(),
              member.key(),
              with(member.names(), field.name()),
              member.cost()),
          depth + 1);
    }
    type.getMethods().stream()
        .filter(
            method ->
                depth < 2
                    && (method.getParameters().isEmpty()
                        || usage.isUnread(method.getNameAsString())))
        .forEach(method -> call(holder.text() + ".", holder.names(), holder.cost() + STEP, method));
  }

  private void cells(Term array, String form, String type, int depth) {
    for (Variable index : visible.values()) {
      if (!index.isField() && index.type().equals(Declarations.NUMBER)) {
        Term cell = step(array, form.replace("%s", index.name()), type, array.key(), STEP);
        derive(
            new Term(cell.text(), type, cell.key(), with(cell.names(), index.name()), cell.cost()),
            depth + 1);
      }
    }
  }

  private static Term step(Term from, String suffix, String type, String key, double cost) {
    return new Term(from.text() + suffix, type, key, from.names(), from.cost() + cost);
  }

  static Set<String> with(Set<String> names, String... more) {
    return Stream.concat(names.stream(), Stream.of(more)).collect(Collectors.toSet());
  }

  /** Calls of the submission's method, with variables of the right types as its arguments. */
  private void call(String receiver, Set<String> names, double cost, MethodDeclaration method) {
    String name = method.getNameAsString();
    List<Term> calls = List.of(new Term("", "", name, with(names, name), cost + STEP));
    for (Parameter parameter : method.getParameters()) {
      String type = Declarations.base(Declarations.normal(parameter.getType().asString()));
      List<Term> longer = new ArrayList<>();
      for (Term start : calls) {
        visible.values().stream()
            .filter(
                one ->
                    Declarations.base(one.type()).equals(type)
                        && !start.names().contains(one.name()))
            .forEach(
                one ->
                    longer.add(
                        new Term(
                            start.text() + (start.text().isEmpty() ? "" : ", ") + one.name(),
                            "",
                            name,
                            with(start.names(), one.name()),
                            start.cost()
                                + (one.name().equals(parameter.getNameAsString())
                                    ? 0
                                    : one.isField() ? 2 * STEP : STEP))));
      }
      calls =
          longer.stream().sorted(Comparator.comparingDouble(Term::cost)).limit(DEEPEST).toList();
    }
    String result = Declarations.normal(method.getType().asString());
    calls.forEach(
        call ->
            add(
                new Term(
                    receiver + name + "(" + call.text() + ")",
                    result,
                    name,
                    call.names(),
                    call.cost())));
  }

  /** Takes over an expression from elsewhere, if its variables are here too. */
  private void borrow(Expression expression) {
    boolean fits =
        (expression.isMethodCallExpr()
                || expression.isFieldAccessExpr()
                || expression.isArrayAccessExpr()
                || (expression instanceof BinaryExpr binary
                    && binary.getOperator().asString().matches("[-+*]")))
            && expression.stream()
                .noneMatch(
                    node ->
                        node instanceof LambdaExpr
                            || node instanceof AssignExpr
                            || node instanceof UnaryExpr
                            || (node instanceof MethodCallExpr call
                                && call.getNameAsString().matches(CHANGES)));
    List<String> variables =
        expression.findAll(NameExpr.class).stream().map(NameExpr::getNameAsString).toList();
    if (fits
        && variables.stream()
            .allMatch(name -> visible.containsKey(name) || Character.isUpperCase(name.charAt(0)))) {
      Set<String> names =
          expression.findAll(SimpleName.class).stream()
              .map(SimpleName::asString)
              .collect(Collectors.toSet());
      add(
          new Term(
              expression.toString(),
              declarations.typeOf(expression, visible),
              Usage.keyOf(expression),
              names,
              1 + 0.3 * names.size()));
    }
  }
}
