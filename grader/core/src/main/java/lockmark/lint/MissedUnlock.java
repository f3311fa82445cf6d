package lockmark.lint;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.reach.Code;
import lockmark.reach.Reach;
import lockmark.reach.Site;

/** A method that releases a lock on some of its ways out and keeps it on another. */
record MissedUnlock(Reach reach) implements Lint {

  @Override
  public boolean suspects(Site site) {
    return Flow.called(site).matches("lock|lockInterruptibly")
        && unlocks(site.method())
        && !opensTryFinally(site)
        && !isReleasedElsewhere(site.method());
  }

  private static boolean unlocks(Code method) {
    return method.sites().stream().anyMatch(site -> Flow.called(site).equals("unlock"));
  }

  private static boolean opensTryFinally(Site site) {
    return site.method().node().tryCatchBlocks.stream()
        .anyMatch(
            block ->
                block.type == null
                    && new Site(site.method(), block.start).next().equals(site.next()));
  }

  /** The method may hand its locks to a caller, or to a helper that releases them. */
  private boolean isReleasedElsewhere(Code method) {
    Stream<Code> callers =
        reach.callers(method).stream().filter(site -> !site.file().isEmpty()).map(Site::method);
    return Stream.concat(Stream.of(method), callers)
        .anyMatch(
            other ->
                (!other.equals(method) && unlocks(other))
                    || other.sites().stream()
                        .filter(site -> !Flow.called(site).equals("unlock"))
                        .flatMap(site -> reach.callees(site).stream())
                        .anyMatch(helper -> !helper.equals(method) && unlocks(helper)));
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    for (MethodCallExpr call : source.at(site, MethodCallExpr.class)) {
      Expression lock = call.getScope().orElse(null);
      MethodDeclaration method =
          source.at(site, MethodDeclaration.class).stream()
              .reduce((outer, inner) -> inner)
              .orElse(null);
      if (lock == null
          || method == null
          || !call.getNameAsString().equals(Flow.called(site))
          || isMoved(lock, method)
          || isCopy(lock, method)) {
        continue;
      }
      OptionalInt exit = LockPaths.exitHolding(method, lock);
      if (exit.isPresent()) {
        return Optional.of(
            Lint.warning(
                    site,
                    method.getName() + "() can end with " + lock + " still locked",
                    "Other paths through the method unlock it, but this one does not, so the next"
                        + " thread that wants the lock waits for ever. One thread alone may never"
                        + " notice, if the lock is reentrant.",
                    "which statement runs however a block is left?")
                .at(site.file(), exit.getAsInt()));
      }
    }
    return Optional.empty();
  }

  /** In hand-over-hand locking, a name stands for several locks in turn, and a lock has several. */
  private static boolean isMoved(Expression lock, MethodDeclaration method) {
    boolean reassigned =
        method.findAll(Expression.class).stream()
            .flatMap(expression -> Syntax.written(expression).stream())
            .anyMatch(target -> lock.findFirst(NameExpr.class, target::equals).isPresent());
    Set<String> names = new HashSet<>(Set.of(plain(lock)));
    lock.findAll(Expression.class).stream()
        .filter(part -> plain(lock).startsWith(plain(part) + "."))
        .forEach(part -> names.add(plain(part)));
    return reassigned
        || Stream.concat(
                method.findAll(AssignExpr.class).stream().map(AssignExpr::getValue),
                method.findAll(VariableDeclarator.class).stream()
                    .flatMap(variable -> variable.getInitializer().stream()))
            .anyMatch(value -> names.contains(plain(value)));
  }

  /**
   * Whether the lock is reached through a variable whose value is unlocked under its other name.
   */
  private static boolean isCopy(Expression lock, MethodDeclaration method) {
    return method.findAll(VariableDeclarator.class).stream()
        .filter(variable -> (plain(lock) + ".").startsWith(variable.getName() + "."))
        .flatMap(variable -> variable.getInitializer().stream())
        .anyMatch(
            value ->
                method.findAll(MethodCallExpr.class).stream()
                    .filter(call -> call.getNameAsString().equals("unlock"))
                    .anyMatch(call -> plain(call).startsWith(plain(value) + ".")));
  }

  private static String plain(Expression expression) {
    return expression.toString().replace("this.", "");
  }
}
