package lockmark.lint;

import com.github.javaparser.ast.expr.MethodCallExpr;
import java.util.Optional;
import lockmark.protocol.result.Finding;
import lockmark.reach.Site;
import org.objectweb.asm.tree.MethodInsnNode;

/** A wait after which nothing checks the condition again. */
record WaitOutsideLoop(Flow flow) implements Lint {

  @Override
  public boolean suspects(Site site) {
    return site.instruction() instanceof MethodInsnNode call
        && ((call.name.equals("wait") && call.desc.matches("\\((J|JI)?\\)V"))
            || (call.name.startsWith("await")
                && call.owner.equals("java/util/concurrent/locks/Condition")))
        && !flow.isAlwaysInLoop(site);
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    return source.at(site, MethodCallExpr.class).stream()
        .filter(call -> call.getNameAsString().equals(Flow.called(site)))
        .findFirst()
        .map(
            call ->
                Lint.warning(
                    site,
                    site.method().name() + "() calls " + call.getName() + "() outside a loop",
                    "A thread can wake without a signal, and another can change the state between"
                        + " the signal and the waiter's turn. Waking does not mean that the"
                        + " condition holds.",
                    "what checks the condition again after the thread wakes?"));
  }
}
