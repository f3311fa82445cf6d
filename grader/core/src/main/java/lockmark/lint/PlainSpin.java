package lockmark.lint;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.protocol.result.Finding;
import lockmark.reach.DeclaredField;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;

/** A loop that does nothing but wait for another thread to write a plain field. */
record PlainSpin(Reach reach) implements Lint {
  private static final Pattern MAKES_PROGRESS =
      Pattern.compile("wait|await.*|lock.*|unlock|acquire.*|release|park|next|poll|remove.*|add");

  @Override
  public boolean suspects(Site site) {
    DeclaredField field = reach.field(site).orElse(null);
    if (field == null || !site.readsField() || field.isVolatile()) {
      return false;
    }
    boolean primitiveArray = field.node().desc.matches("\\[+.");
    // A field that is only stepped through, as in node.locked, is not what the loop waits for.
    boolean tested = site.next().opcode() != Opcodes.GETFIELD && Flow.called(site.next()).isEmpty();
    if (!primitiveArray && !(reach.isReassigned(field) && tested && !field.isArray())) {
      return false;
    }
    List<Site> loop = Flow.loopAround(site);
    return !loop.isEmpty() && loop.stream().noneMatch(this::makesProgress);
  }

  private boolean makesProgress(Site site) {
    boolean catches =
        site.method().node().tryCatchBlocks.stream()
            .anyMatch(block -> new Site(site.method(), block.handler).next().equals(site));
    return (site.opcode() >= Opcodes.ISTORE && site.opcode() <= Opcodes.SASTORE && !catches)
        || site.opcode() == Opcodes.IINC
        || site.writesField()
        || MAKES_PROGRESS.matcher(Flow.called(site)).matches()
        || (!Flow.called(site).isEmpty() && !reach.callees(site).isEmpty());
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    DeclaredField field = reach.field(site).orElseThrow();
    Function<Expression, String> name = field.isArray() ? Syntax::arrayOf : Syntax::nameOf;
    return source.at(site, Statement.class).stream()
        .flatMap(
            statement ->
                statement instanceof NodeWithCondition<?> test
                    ? test.getCondition().findAll(Expression.class).stream()
                    : Stream.empty())
        .filter(read -> name.apply(read).equals(field.name()))
        .filter(read -> !isComparedWithShared(read, site))
        .findFirst()
        .map(
            read ->
                Lint.warning(
                    site,
                    "a loop spins on " + read + ", which is not volatile",
                    "Nothing obliges this thread to see another thread's plain write. The compiler"
                        + " may read the value once, and the loop then never ends.",
                    "what makes the other thread's write visible to this one?"));
  }

  /** In {@code sense.get() != mine[id]}, the plain side is the thread's own and never changes. */
  private boolean isComparedWithShared(Expression read, Site site) {
    Expression test = read;
    while (test.getParentNode().orElse(null) instanceof Expression parent
        && !isConnective(parent)) {
      test = parent;
    }
    Set<String> volatiles =
        Flow.loopAround(site).stream()
            .flatMap(at -> reach.field(at).stream())
            .filter(DeclaredField::isVolatile)
            .map(DeclaredField::name)
            .collect(Collectors.toSet());
    return test.findAll(Expression.class).stream()
        .filter(other -> !other.isDescendantOf(read))
        .anyMatch(other -> other.isMethodCallExpr() || volatiles.contains(Syntax.nameOf(other)));
  }

  private static boolean isConnective(Expression expression) {
    return expression instanceof BinaryExpr binary
        && (binary.getOperator() == BinaryExpr.Operator.AND
            || binary.getOperator() == BinaryExpr.Operator.OR);
  }
}
