package lockmark.lint;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.SynchronizedStmt;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lockmark.protocol.result.Finding;
import lockmark.reach.DeclaredField;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A synchronized block on an object that changes, or that unrelated code may share. */
record UnstableMonitor(Reach reach) implements Lint {
  private static final Pattern VALUE_TYPE =
      Pattern.compile(
          "java\\.lang\\.(String|Integer|Long|Short|Byte|Boolean|Character|Double|Float)");

  @Override
  public boolean suspects(Site site) {
    if (site.opcode() != Opcodes.MONITORENTER) {
      return false;
    }
    Site monitor = monitor(site);
    return isReassigned(monitor) || typeOf(monitor).map(UnstableMonitor::isValue).orElse(true);
  }

  @Override
  public Optional<Finding> inspect(Site site, Syntax source) {
    Site monitor = monitor(site);
    return source.at(site, SynchronizedStmt.class).stream()
        .map(SynchronizedStmt::getExpression)
        .reduce((outer, inner) -> inner)
        .flatMap(expression -> judge(site, monitor, expression, source));
  }

  private Optional<Finding> judge(Site site, Site monitor, Expression expression, Syntax source) {
    if (isReassigned(monitor)) {
      return Optional.of(
          Lint.warning(
              site,
              "the code locks on " + expression + ", which it also reassigns",
              "A monitor belongs to an object, not to a variable. After the assignment, the next"
                  + " thread locks another object, and two can be inside together.",
              "which object stays the same for as long as the data that it guards?"));
    }
    String type = typeOf(monitor).orElseGet(() -> source.typeOf(expression));
    if (!isValue(type)) {
      return Optional.empty();
    }
    return Optional.of(
        Lint.warning(
            site,
            "the code locks on " + expression + ", of type " + type.replace("java.lang.", ""),
            "Equal strings and boxed values may or may not be one object. Unrelated code can share"
                + " this monitor, and threads that mean the same value can get different ones.",
            "is there an object that only this class can lock?"));
  }

  /** javac compiles the head of a block as: value, dup, store, monitorenter. */
  private static Site monitor(Site enter) {
    return enter.previous().previous().previous();
  }

  private boolean isReassigned(Site monitor) {
    return reach.field(monitor).filter(reach::isReassigned).isPresent();
  }

  /** The monitor's class as far as class files tell: of a field, what was assigned to it. */
  private Optional<String> typeOf(Site monitor) {
    Optional<DeclaredField> field = reach.field(monitor);
    Optional<Type> type = monitor.pushedType();
    if (field.isPresent()) {
      type =
          reach.sites().stream()
              .filter(site -> site.writesField() && reach.field(site).equals(field))
              .flatMap(site -> site.previous().pushedType().stream())
              .filter(assigned -> isValue(assigned.getClassName()))
              .findFirst()
              .or(monitor::pushedType);
    } else if (monitor.opcode() == Opcodes.AALOAD) {
      List<Type> arrays =
          Flow.sameLine(monitor)
              .flatMap(site -> site.pushedType().stream())
              .filter(pushed -> pushed.getSort() == Type.ARRAY)
              .map(Type::getElementType)
              .distinct()
              .toList();
      type = arrays.size() == 1 ? Optional.of(arrays.get(0)) : Optional.empty();
    }
    return type.map(Type::getClassName);
  }

  private static boolean isValue(String type) {
    return VALUE_TYPE.matcher(type).matches();
  }
}
