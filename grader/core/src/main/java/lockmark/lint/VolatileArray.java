package lockmark.lint;

import com.github.javaparser.ast.expr.Expression;
import java.util.Optional;
import lockmark.protocol.result.Finding;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;

/** A write to an element of an array of which only the reference is volatile. */
record VolatileArray(Reach reach, Flow flow) implements Lint {

  @Override
  public boolean suspects(Site site) {
    return site.readsField()
        && !site.method().isInitializer()
        && reach.field(site).filter(field -> field.isVolatile() && field.isArray()).isPresent()
        && Flow.sameLine(site)
            .anyMatch(at -> at.opcode() >= Opcodes.IASTORE && at.opcode() <= Opcodes.SASTORE)
        && !flow.isAlwaysGuarded(site);
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    String name = reach.field(site).orElseThrow().name();
    return source.at(site, Expression.class).stream()
        .flatMap(expression -> Syntax.written(expression).stream())
        .filter(target -> Syntax.arrayOf(target).equals(name))
        .findFirst()
        .map(
            target ->
                Lint.warning(
                    site,
                    name + " is volatile, but its elements are not",
                    "volatile covers the reference to the array. The write to "
                        + target
                        + " is a plain one, which another thread may see late or out of order.",
                    "which types in java.util.concurrent.atomic give each element volatile reads"
                        + " and writes?"));
  }
}
