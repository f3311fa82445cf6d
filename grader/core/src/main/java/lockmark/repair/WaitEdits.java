package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.protocol.result.Kind;
import lockmark.repair.Terms.Term;

/**
 * Edits to waiting: a loop for an {@code if}, and a wake-up or a release that is too weak or
 * missing.
 */
final class WaitEdits {
  private static final String WAITS = "wait|await.*|park.*|onSpinWait|yield|sleep";

  private WaitEdits() {}

  static void propose(Proposals proposals) {
    loopAgain(proposals);
    wakeAll(proposals);
    for (Slot slot : Slot.in(proposals.file)) {
      addCalls(proposals, slot);
    }
  }

  private static void loopAgain(Proposals proposals) {
    List<IfStmt> waits = new ArrayList<>();
    for (IfStmt test :
        proposals.file.unit.findAll(
            IfStmt.class, one -> !one.hasElseBranch() && !Slot.neverCompletes(one.getThenStmt()))) {
      boolean waiting =
          test.getThenStmt()
              .findFirst(MethodCallExpr.class, call -> call.getNameAsString().matches(WAITS))
              .isPresent();
      proposals.add(
          (waiting ? -0.5 : 0.5) + proposals.distance(test),
          ParsedFile.line(test),
          "while",
          "change `if` to `while` in " + proposals.file.quote(test),
          toWhile(proposals, test));
      if (waiting) {
        waits.add(test);
      }
    }
    if (waits.size() > 1) {
      proposals.add(
          2,
          ParsedFile.line(waits.get(0)),
          "while",
          "change `if` to `while` around all " + waits.size() + " waits",
          waits.stream().map(test -> toWhile(proposals, test)).toArray(Edit.Splice[]::new));
    }
  }

  private static Edit.Splice toWhile(Proposals proposals, IfStmt test) {
    int start = proposals.file.start(test);
    return new Edit.Splice(start, start + "if".length(), "while");
  }

  private static void wakeAll(Proposals proposals) {
    List<SimpleName> single =
        proposals
            .file
            .unit
            .findAll(
                MethodCallExpr.class,
                call ->
                    call.getNameAsString().matches("notify|signal")
                        && call.getArguments().isEmpty())
            .stream()
            .map(MethodCallExpr::getName)
            .toList();
    double cost = proposals.unlessOfKind(2, Kind.DEADLOCK, Kind.STARVATION, Kind.TOO_COARSE);
    single.forEach(name -> proposals.replace(cost - 1, name, "notifyAll", name + "All"));
    if (single.size() > 1) {
      proposals.add(
          cost + 1.5,
          ParsedFile.line(single.get(0)),
          "notifyAll",
          "wake all waiters in each of the " + single.size() + " places that wake one",
          single.stream()
              .map(name -> proposals.file.after(name, "All"))
              .toArray(Edit.Splice[]::new));
    }
  }

  private static void addCalls(Proposals proposals, Slot slot) {
    boolean inFinally =
        slot.block().getParentNode().orElseThrow() instanceof TryStmt attempt
            && attempt.getFinallyBlock().filter(slot.block()::equals).isPresent();
    double cost =
        proposals.unlessOfKind(2.5, Kind.DEADLOCK, Kind.STARVATION, Kind.TOO_COARSE)
            + (inFinally && slot.isLast() ? 0 : slot.isLast() ? 0.5 : 2);
    MethodDeclaration method =
        Declarations.around(slot.block(), MethodDeclaration.class).orElseThrow();
    Stream.concat(
            monitorsHeld(slot.block()),
            method.isPrivate() && proposals.usage.occurs("wait()")
                ? Stream.of("this")
                : Stream.empty())
        .distinct()
        .map(monitor -> monitor.equals("this") ? "" : monitor + ".")
        .filter(
            monitor ->
                proposals.usage.expressions().stream()
                    .anyMatch(
                        one ->
                            one instanceof MethodCallExpr call
                                && call.getNameAsString().equals("wait")))
        .forEach(
            monitor ->
                proposals.insert(
                    cost + lack(proposals, method, monitor + "notifyAll()"),
                    slot,
                    "wake-up",
                    monitor + "notifyAll();"));
    for (Term term : proposals.termsAt(slot).all()) {
      String base = Declarations.base(term.type());
      double own = cost + term.cost() - 1;
      if (base.equals("Condition")) {
        proposals.insert(
            own + lack(proposals, method, term.text() + ".signal"),
            slot,
            "wake-up",
            term.text() + ".signalAll();");
      } else if (base.equals("Thread")
          && proposals.file.text.contains("LockSupport")
          && !term.key().equals("currentThread")) {
        proposals.insert(
            own + lack(proposals, method, "unpark("),
            slot,
            "wake-up",
            "LockSupport.unpark(" + term.text() + ");");
      }
      releaseOf(proposals, term.type())
          .map(name -> term.text() + "." + name + "()")
          .ifPresent(
              call ->
                  proposals.insert(
                      own + lack(proposals, method, call) + (takes(method, term) ? -0.5 : 0.7),
                      slot,
                      "unlock",
                      call + ";"));
    }
  }

  private static Stream<String> monitorsHeld(Node node) {
    if (node instanceof MethodDeclaration method) {
      return method.isSynchronized() ? Stream.of("this") : Stream.empty();
    }
    Stream<String> outer = node.getParentNode().stream().flatMap(WaitEdits::monitorsHeld);
    return node instanceof SynchronizedStmt guarded
        ? Stream.concat(Stream.of(guarded.getExpression().toString()), outer)
        : outer;
  }

  /** The method that gives back a lock or a permit of that type. */
  private static Optional<String> releaseOf(Proposals proposals, String type) {
    Optional<TypeDeclaration<?>> own = proposals.declarations.declarationOf(type);
    if (own.isPresent()) {
      return Stream.of("unlock", "release")
          .filter(name -> !own.get().getMethodsBySignature(name).isEmpty())
          .findFirst()
          .or(
              () ->
                  Optional.of("unlock")
                      .filter(
                          name ->
                              own.get() instanceof ClassOrInterfaceDeclaration declared
                                  && declared.getExtendedTypes().toString().contains("Lock")));
    }
    String base = Declarations.base(type);
    return base.endsWith("Semaphore")
        ? Optional.of("release")
        : Optional.of("unlock")
            .filter(name -> base.endsWith("Lock") && !base.endsWith("ReadWriteLock"));
  }

  private static boolean takes(MethodDeclaration method, Term lock) {
    return method
        .findFirst(
            MethodCallExpr.class,
            call ->
                call.getNameAsString().matches("(try)?([lL]ock|[aA]cquire).*")
                    && call.getScope()
                        .filter(scope -> scope.toString().equals(lock.text()))
                        .isPresent())
        .isPresent();
  }

  /** A call that is nowhere is likelier to be missing than one that this method has already. */
  private static double lack(Proposals proposals, MethodDeclaration method, String call) {
    return proposals.file.textOf(method).contains(call)
        ? 1.5
        : proposals.file.text.contains(call) ? 0 : -0.7;
  }
}
