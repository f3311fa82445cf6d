package lockmark.compile;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks at each file as soon as it is parsed, and refuses what the later phases would choke on. */
final class SourceLimits extends TreeScanner<@Nullable Void, @Nullable Void>
    implements TaskListener {
  private static final int MOST_DEPTH = 1000;
  private static final int MOST_CALL_DEPTH = 24;
  private static final long MOST_FOLDED_CHARACTERS = 64L << 20;

  private final boolean compiling;
  private final Map<String, List<Tree>> strings = new HashMap<>();
  private final List<Tree> sums = new ArrayList<>();
  private final IdentityHashMap<Tree, Long> lengths = new IdentityHashMap<>();
  private String file = "";
  private int depth;
  private int callDepth;

  /** A file that is only parsed need not be fit to compile. */
  SourceLimits(boolean compiling) {
    this.compiling = compiling;
  }

  @Override
  public void finished(TaskEvent event) {
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("interrupted while compiling");
    }
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      file = event.getSourceFile().getName();
      scan(event.getCompilationUnit(), null);
      lengths.clear();
      long folded = 0;
      for (Tree sum : sums) {
        folded += length(sum);
        require(folded <= MOST_FOLDED_CHARACTERS, "builds constant strings that are too long");
      }
    }
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null) {
      return null;
    }
    if (++depth > MOST_DEPTH) {
      require(false, "is nested too deeply: more than " + MOST_DEPTH + " levels");
    }
    if (compiling && tree.getKind() == Tree.Kind.PLUS) {
      sums.add(tree);
    } else if (compiling
        && tree instanceof VariableTree variable
        && variable.getInitializer() != null
        && (variable.getType() == null || variable.getType().toString().endsWith("String"))) {
      strings
          .computeIfAbsent(variable.getName().toString(), name -> new ArrayList<>())
          .add(variable.getInitializer());
    }
    super.scan(tree, null);
    depth--;
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    // A chain of calls is harmless; calls in arguments are what inference multiplies.
    scan(call.getTypeArguments(), null);
    scan(call.getMethodSelect(), null);
    return nested(() -> scan(call.getArguments(), null));
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
    return nested(() -> super.visitNewClass(creation, null));
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree lambda, @Nullable Void unused) {
    return nested(() -> super.visitLambdaExpression(lambda, null));
  }

  private @Nullable Void nested(Runnable inside) {
    if (++callDepth > MOST_CALL_DEPTH && compiling) {
      require(
          false,
          "is nested too deeply: more than "
              + MOST_CALL_DEPTH
              + " calls and lambdas inside each other");
    }
    inside.run();
    callDepth--;
    return null;
  }

  /** About how long the string would be if javac folded it. A name stands for its longest value. */
  private long length(Tree tree) {
    Long known = lengths.putIfAbsent(tree, 0L);
    if (known != null) {
      return known;
    }
    long length = 0;
    if (tree instanceof LiteralTree literal) {
      length = String.valueOf(literal.getValue()).length();
    } else if (tree instanceof BinaryTree sum) {
      length = length(sum.getLeftOperand()) + length(sum.getRightOperand());
    } else if (tree instanceof ParenthesizedTree group) {
      length = length(group.getExpression());
    } else if (tree instanceof TypeCastTree cast) {
      length = length(cast.getExpression());
    } else if (tree instanceof ConditionalExpressionTree choice) {
      length = Math.max(length(choice.getTrueExpression()), length(choice.getFalseExpression()));
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      Object name = tree instanceof MemberSelectTree select ? select.getIdentifier() : tree;
      length = 1;
      for (Tree value : strings.getOrDefault(name.toString(), List.of())) {
        length = Math.max(length, length(value));
      }
    }
    length = Math.min(length, MOST_FOLDED_CHARACTERS + 1);
    lengths.put(tree, length);
    return length;
  }

  private void require(boolean withinLimit, String otherwise) {
    if (!withinLimit) {
      throw new Bounded.Refusal(Bounded.tooComplex(otherwise, file));
    }
  }
}
