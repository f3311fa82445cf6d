package lockmark.lint;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import java.util.Optional;
import java.util.OptionalInt;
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
          || isMoved(lock, method)) {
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

  /** In hand-over-hand locking, one name stands for different locks in turn. */
  private static boolean isMoved(Expression lock, MethodDeclaration method) {
    return method.findAll(Expression.class).stream()
        .flatMap(expression -> Syntax.written(expression).stream())
        .anyMatch(target -> lock.findFirst(NameExpr.class, target::equals).isPresent());
  }
}
