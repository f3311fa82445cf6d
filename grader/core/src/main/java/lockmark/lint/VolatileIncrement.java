package lockmark.lint;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import lockmark.protocol.result.Finding;
import lockmark.reach.DeclaredField;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;

/** An update of a volatile field from its own value, with nothing to keep other writers out. */
record VolatileIncrement(Reach reach, Flow flow, Writers writers) implements Lint {

  @Override
  public boolean suspects(Site site) {
    return site.writesField()
        && !site.method().isInitializer()
        && reach.field(site).filter(DeclaredField::isVolatile).isPresent()
        && Flow.sameLine(site)
            .anyMatch(at -> at.readsField() && reach.field(at).equals(reach.field(site)))
        && site.instruction() instanceof FieldInsnNode field
        && field.desc.length() == 1
        // Only the holder of a lock releases it, as when a ticket lock serves the next number.
        && !reach.isOperation(site.method(), "unlock")
        && !reach.isOperation(site.method(), "releaseWrite")
        && !flow.isAlwaysGuarded(site)
        && !mayHaveOneWriter(site);
  }

  /**
   * One thread makes all the calls that write the field; or each thread may have such an object of
   * its own; or the threads have chosen a writer among themselves before this line.
   */
  private boolean mayHaveOneWriter(Site site) {
    List<Site> writes =
        reach.sites().stream()
            .filter(at -> at.writesField() && !at.method().isInitializer())
            .filter(at -> reach.field(at).equals(reach.field(site)))
            .toList();
    Set<String> operations =
        writes.stream()
            .flatMap(write -> flow.entries(write.method()).stream())
            .flatMap(entry -> writers.operations().filter(name -> reach.isOperation(entry, name)))
            .collect(Collectors.toSet());
    return writers.isSingle(operations)
        || (site.opcode() == Opcodes.PUTFIELD
            && flow.hasManyInstances(reach.field(site).orElseThrow()))
        || flow.isAlwaysElected(
            site, writes.stream().allMatch(w -> w.method().equals(site.method())));
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    String name = reach.field(site).orElseThrow().name();
    return source.at(site, Expression.class).stream()
        .filter(expression -> updates(expression, name))
        .findFirst()
        .map(
            update ->
                Lint.warning(
                    site,
                    update + " is not atomic, although " + name + " is volatile",
                    "It is a read and then a write. Two threads can read the same value, and one"
                        + " of their updates is then lost.",
                    "can two threads run this line at once? It is safe only with a single writer"));
  }

  private static boolean updates(Expression expression, String name) {
    Expression target = Syntax.written(expression).orElse(null);
    if (target == null || !Syntax.nameOf(target).equals(name)) {
      return false;
    }
    return !(expression instanceof AssignExpr assignment)
        || assignment.getOperator() != AssignExpr.Operator.ASSIGN
        || assignment.getValue().findFirst(Expression.class, target::equals).isPresent();
  }
}
