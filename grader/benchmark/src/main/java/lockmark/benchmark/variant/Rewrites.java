package lockmark.benchmark.variant;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import lockmark.intake.SourceFile;
import lockmark.mutation.Trees;
import lockmark.mutation.Variant;
import lockmark.shape.Allowance;
import lockmark.shape.Allowance.Level;

/** Makes copies of a program that are as correct as it is, in the ways that students write. */
public final class Rewrites {
  private static final String ATOMIC_LONG = "java.util.concurrent.atomic.AtomicLong";
  private static final String PAUSE =
      "java.util.concurrent.locks.LockSupport.parkNanos("
          + "java.util.concurrent.ThreadLocalRandom.current().nextInt(1, 1000));";

  private record Rewrite(String name, Level needs, Consumer<CompilationUnit> change) {
    Rewrite(String name, Consumer<CompilationUnit> change) {
      this(name, Level.NOTHING, change);
    }
  }

  private static final List<Rewrite> ALL =
      List.of(
          new Rewrite("renaming", Refactorings::rename),
          new Rewrite("helper-methods", Refactorings::extractHelpers),
          new Rewrite(
              "local-counter",
              unit -> Loops.count(unit, "if (++rounds$ % 100 == 0) Thread.yield();")),
          new Rewrite(
              "prints", unit -> Loops.count(unit, "System.out.println(\"round \" + rounds$++);")),
          new Rewrite("atomic-counter", Level.ATOMICS, Rewrites::countAtomically),
          new Rewrite("empty-spin", unit -> replaceHints(unit, ";")),
          new Rewrite("yielding-spin", unit -> replaceHints(unit, "Thread.yield();")),
          new Rewrite("spin-hints", unit -> Loops.inRetries(unit, "Thread.onSpinWait();")),
          new Rewrite("timed-waits", Rewrites::timeWaits),
          new Rewrite("random-back-off", unit -> Loops.inRetries(unit, PAUSE)),
          new Rewrite(
              "identity-hashes",
              unit ->
                  Loops.inRetries(
                      unit, "if (System.identityHashCode(new Object()) % 2 == 0) Thread.yield();")),
          new Rewrite("static-counter", Rewrites::countInstances),
          new Rewrite("serial-numbers", Level.ATOMICS, Rewrites::numberObjects),
          new Rewrite("idle-scan", Level.REGISTERS, Padding::scanIdleCells),
          new Rewrite("shared-statistics", Level.ATOMICS, Padding::countCalls),
          new Rewrite("oversized-arrays", Padding::oversizeArrays),
          new Rewrite("raised-thresholds", Padding::raiseThresholds),
          new Rewrite("longer-back-offs", Padding::lengthenBackOffs));

  /**
   * A time limit mends a lost wake-up, and a random pause mends a livelock or a missing back-off.
   */
  private static final Set<String> CURES = Set.of("timed-waits", "random-back-off");

  private Rewrites() {}

  /** The rewrites that the level permits and that change something, each made all over. */
  public static List<Variant> of(List<SourceFile> sources, Allowance allowance) {
    // What an assignment rules out by name is usually the very increment that a counter needs.
    Level level =
        allowance.forbiddenNames().isEmpty() || allowance.level().compareTo(Level.REGISTERS) < 0
            ? allowance.level()
            : Level.REGISTERS;
    List<SourceFile> unchanged = apply(sources, unit -> {});
    return ALL.stream()
        .filter(rewrite -> level.compareTo(rewrite.needs()) >= 0)
        .map(rewrite -> new Variant(rewrite.name(), "everywhere", apply(sources, rewrite.change())))
        .filter(variant -> !variant.sources().equals(unchanged))
        .toList();
  }

  /** Those of them that leave a fault a fault. */
  public static List<Variant> curingNothing(List<SourceFile> sources, Allowance allowance) {
    return of(sources, allowance).stream()
        .filter(variant -> !CURES.contains(variant.operator()))
        .toList();
  }

  private static List<SourceFile> apply(
      List<SourceFile> sources, Consumer<CompilationUnit> change) {
    List<SourceFile> changed = new ArrayList<>();
    for (SourceFile source : sources) {
      CompilationUnit unit = Trees.unit(source);
      change.accept(unit);
      changed.add(new SourceFile(source.path(), unit.toString()));
    }
    return changed;
  }

  private static void replaceHints(CompilationUnit unit, String statement) {
    unit.findAll(ExpressionStmt.class, s -> Trees.calls(s.getExpression(), "onSpinWait"))
        .forEach(hint -> hint.replace(Trees.statement(statement)));
  }

  private static void timeWaits(CompilationUnit unit) {
    for (MethodCallExpr call :
        unit.findAll(MethodCallExpr.class, c -> c.getArguments().isEmpty())) {
      if (Trees.calls(call, "wait")) {
        call.addArgument("50");
      } else if (Trees.calls(call, "await")) {
        call.addArgument("50").addArgument("java.util.concurrent.TimeUnit.MILLISECONDS");
      }
    }
  }

  private static void countAtomically(CompilationUnit unit) {
    if (Loops.inRetries(unit, "RETRIES$.incrementAndGet();")) {
      declare(unit, "static final " + ATOMIC_LONG + " RETRIES$ = new " + ATOMIC_LONG + "();");
    }
  }

  /** Only objects of the outer class are counted: threads that made nodes would race. */
  private static void countInstances(CompilationUnit unit) {
    declare(unit, "static int made$;");
    declare(unit, "final int number$ = made$++;");
  }

  private static void numberObjects(CompilationUnit unit) {
    declare(unit, "static final " + ATOMIC_LONG + " MADE$ = new " + ATOMIC_LONG + "();");
    unit.findAll(ClassOrInterfaceDeclaration.class, type -> !type.isInterface())
        .forEach(
            type -> type.addMember(Trees.member("final long serial$ = MADE$.getAndIncrement();")));
  }

  static void declare(CompilationUnit unit, String field) {
    unit.getTypes().stream()
        .filter(type -> type instanceof ClassOrInterfaceDeclaration c && !c.isInterface())
        .forEach(type -> type.addMember(Trees.member(field)));
  }
}
