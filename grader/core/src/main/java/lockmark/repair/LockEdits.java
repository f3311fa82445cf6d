package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import lockmark.protocol.result.Kind;
import lockmark.repair.Edit.Splice;
import lockmark.repair.Terms.Term;

/** Edits that put more under a lock: a new critical section, or a wider one. */
final class LockEdits {
  private static final String WIDER = "wider lock";
  private static final int MOST_MONITORS = 4;

  private final Proposals proposals;
  private final ParsedFile file;

  /** What any such edit costs, given the finding. */
  private final double cost;

  private LockEdits(Proposals proposals) {
    this.proposals = proposals;
    file = proposals.file;
    cost =
        proposals.suspicion.names("IllegalMonitorStateException")
            ? -1
            : proposals.suspicion.isSequential()
                ? 9
                : proposals.unlessOfKind(2, Kind.DATA_RACE, Kind.NOT_LINEARIZABLE);
  }

  static void propose(Proposals proposals) {
    var edits = new LockEdits(proposals);
    edits.synchronizeMethods();
    for (Slot slot : Slot.in(proposals.file)) {
      slot.next()
          .ifPresent(
              statement -> {
                edits.wrap(slot);
                edits.widen(slot, statement);
              });
    }
  }

  private void synchronizeMethods() {
    List<MethodDeclaration> bare =
        file.unit.findAll(
            MethodDeclaration.class,
            method ->
                method.getBody().isPresent()
                    && !method.isSynchronized()
                    && !method.getNameAsString().matches("main|toString"));
    for (MethodDeclaration method : bare) {
      proposals.add(
          cost + proposals.distance(method) + (file.text.contains("synchronized") ? 0 : 1),
          ParsedFile.line(method.getName()),
          "lock",
          "declare `" + method.getName() + "` `synchronized`",
          synchronize(method));
    }
    List<MethodDeclaration> open =
        bare.stream().filter(method -> !method.isPrivate() && !method.isStatic()).toList();
    if (open.size() > 1) {
      proposals.add(
          cost + 4,
          ParsedFile.line(open.get(0).getName()),
          "lock",
          "declare "
              + open.stream()
                  .map(method -> "`" + method.getName() + "`")
                  .collect(Collectors.joining(", "))
              + " `synchronized`",
          open.stream().map(this::synchronize).toArray(Splice[]::new));
    }
  }

  private Splice synchronize(MethodDeclaration method) {
    return method
        .getModifiers()
        .getLast()
        .map(last -> file.after(last, " synchronized"))
        .orElseGet(() -> file.before(method, "synchronized "));
  }

  /** Guards one statement, or all from there to the end of the block. */
  private void wrap(Slot slot) {
    List<Statement> rest =
        slot.block().getStatements().subList(slot.index(), slot.block().getStatements().size());
    Terms terms = proposals.termsAt(slot);
    Map<String, Double> monitors =
        new LinkedHashMap<>(Map.of("this", isMonitor("this") ? 0.5 : 2.0));
    for (Term term : terms.all()) {
      boolean own =
          proposals.declarations.declarationOf(term.type()).isPresent()
              || term.type().equals("Object");
      if (isMonitor(term.text()) || (own && terms.variable(term.text()) != null)) {
        monitors.put(
            term.text(),
            term.cost() + terms.bonus(term.names()) / 2 + (isMonitor(term.text()) ? -0.5 : 0.7));
      }
    }
    Set<List<Statement>> runs = new LinkedHashSet<>(List.of(rest));
    if (rest.stream().skip(1).noneMatch(later -> OrderEdits.declaresFor(rest.get(0), later))) {
      runs.add(rest.subList(0, 1));
    }
    for (List<Statement> run : runs) {
      monitors.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .limit(MOST_MONITORS)
          .forEach(
              monitor ->
                  wrap(
                      run,
                      monitor.getValue(),
                      "`synchronized (" + monitor.getKey() + ")`",
                      "synchronized (" + monitor.getKey() + ") {",
                      "}"));
      terms.all().stream()
          .filter(term -> Declarations.base(term.type()).matches("(Reentrant)?Lock"))
          .limit(2)
          .forEach(
              lock ->
                  wrap(
                      run,
                      lock.cost() - 0.5,
                      "`" + lock.text() + "`",
                      lock.text() + ".lock();" + file.breakAt(run.get(0)) + "try {",
                      "} finally { " + lock.text() + ".unlock(); }"));
    }
  }

  private void wrap(List<Statement> run, double own, String lock, String opening, String closing) {
    Statement first = run.get(0);
    Statement last = run.get(run.size() - 1);
    String gap = file.breakAt(first);
    String inside = file.text.substring(file.start(first), file.end(last)).replace("\n", "\n  ");
    int from = ParsedFile.line(first);
    int to = ParsedFile.lastLine(last);
    proposals.add(
        cost + 0.7 + own + proposals.suspicion.of(file, first, from, to),
        from,
        "lock",
        "guard " + (from == to ? "line " + from : "lines " + from + " to " + to) + " with " + lock,
        new Splice(
            file.start(first), file.end(last), opening + gap + "  " + inside + gap + closing));
  }

  /** Whether the submission locks it, waits on it or notifies it anywhere. */
  private boolean isMonitor(String text) {
    return file.unit
            .findFirst(
                SynchronizedStmt.class, guarded -> guarded.getExpression().toString().equals(text))
            .isPresent()
        || (text.equals("this")
            && file.unit
                .findFirst(MethodDeclaration.class, MethodDeclaration::isSynchronized)
                .isPresent())
        || proposals.usage.expressions().stream()
            .anyMatch(
                one ->
                    one instanceof MethodCallExpr call
                        && call.getNameAsString().matches("wait|notify(All)?")
                        && call.getScope().map(Node::toString).orElse("this").equals(text));
  }

  /**
   * Lets a critical section begin earlier, end later, or both, by moving its bounds in the text.
   */
  private void widen(Slot slot, Statement statement) {
    List<Statement> all = slot.block().getStatements();
    int head = slot.index();
    BlockStmt body;
    if (statement instanceof SynchronizedStmt guarded) {
      body = guarded.getBody();
    } else if (statement instanceof TryStmt attempt
        && attempt.getFinallyBlock().isPresent()
        && slot.previous()
            .filter(before -> OrderEdits.calls(before, "lock.*|acquire.*"))
            .isPresent()) {
      body = attempt.getTryBlock();
      head--;
    } else {
      return;
    }
    String opening = file.text.substring(file.start(all.get(head)), file.start(body) + 1);
    String closing = file.text.substring(file.end(body) - 1, file.end(statement));
    String gap = file.breakAt(statement);
    for (int first = head; first >= 0; first--) {
      for (int last = slot.index(); last < all.size(); last++) {
        List<Statement> inside = new ArrayList<>(all.subList(first, head));
        inside.addAll(body.getStatements());
        inside.addAll(all.subList(slot.index() + 1, last + 1));
        int more = inside.size() - body.getStatements().size();
        if (more > 0
            && all.subList(last + 1, all.size()).stream()
                .noneMatch(
                    later -> inside.stream().anyMatch(one -> OrderEdits.declaresFor(one, later)))) {
          int from = ParsedFile.line(all.get(first));
          int to = ParsedFile.lastLine(all.get(last));
          String text =
              inside.stream()
                  .map(one -> gap + "  " + file.textOf(one))
                  .collect(Collectors.joining());
          proposals.add(
              Math.min(cost, 1) + 0.3 * more + proposals.suspicion.of(file, statement, from, to),
              first < head ? from : to,
              WIDER,
              "widen " + file.quote(all.get(head)) + " to cover lines " + from + " to " + to,
              new Splice(
                  file.start(all.get(first)),
                  file.end(all.get(last)),
                  opening + text + gap + closing));
        }
      }
    }
  }
}
