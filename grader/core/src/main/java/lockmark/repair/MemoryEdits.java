package lockmark.repair;

import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.UnaryExpr;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import lockmark.protocol.result.Kind;

/** Edits that make writes visible: {@code volatile}, and the strong form of a weak access. */
final class MemoryEdits {
  private static final Map<String, String> STRONGER =
      Map.of(
          "lazySet",
          "set",
          "setRelease",
          "set",
          "setOpaque",
          "set",
          "setPlain",
          "set",
          "getOpaque",
          "get",
          "getPlain",
          "get",
          "weakCompareAndSet",
          "compareAndSet",
          "weakCompareAndSetPlain",
          "compareAndSet",
          "weakCompareAndSetVolatile",
          "compareAndSet");

  private MemoryEdits() {}

  static void propose(Proposals proposals) {
    if (!proposals.suspicion.isSequential()) {
      addVolatile(proposals);
      strengthen(proposals);
    }
  }

  private static void addVolatile(Proposals proposals) {
    List<FieldDeclaration> plain =
        proposals
            .file
            .unit
            .findAll(FieldDeclaration.class, field -> !field.isFinal() && !field.isVolatile())
            .stream()
            .filter(
                field ->
                    field.getVariables().stream()
                        .anyMatch(one -> isAssigned(proposals, one.getNameAsString())))
            .toList();
    double cost = proposals.unlessOfKind(4, Kind.DATA_RACE);
    for (FieldDeclaration field : plain) {
      boolean named =
          field.getVariables().stream()
              .anyMatch(one -> proposals.suspicion.names(one.getNameAsString()));
      addVolatile(proposals, cost + (named ? -1 : 1.5), List.of(field));
    }
    if (plain.size() > 1) {
      addVolatile(proposals, cost + 3.5, plain);
    }
  }

  private static boolean isAssigned(Proposals proposals, String name) {
    return proposals.usage.expressions().stream()
        .map(
            one ->
                one instanceof AssignExpr assignment
                    ? assignment.getTarget()
                    : one instanceof UnaryExpr unary ? unary.getExpression() : null)
        .anyMatch(
            target ->
                target != null && !target.isArrayAccessExpr() && Usage.keyOf(target).equals(name));
  }

  private static void addVolatile(Proposals proposals, double cost, List<FieldDeclaration> fields) {
    String names =
        fields.stream()
            .flatMap(field -> field.getVariables().stream())
            .map(one -> "`" + one.getName() + "`")
            .collect(Collectors.joining(", "));
    proposals.add(
        cost,
        ParsedFile.line(fields.get(0).getVariable(0)),
        "volatile",
        "declare " + names + " `volatile`",
        fields.stream()
            .map(field -> proposals.file.before(field.getElementType(), "volatile "))
            .toArray(Edit.Splice[]::new));
  }

  private static void strengthen(Proposals proposals) {
    List<SimpleName> weak =
        proposals.file.unit.findAll(MethodCallExpr.class).stream()
            .map(MethodCallExpr::getName)
            .filter(name -> STRONGER.containsKey(name.asString()))
            .toList();
    weak.forEach(
        name -> proposals.replace(-0.5, name, "stronger access", stronger(proposals, name)));
    if (weak.size() > 1) {
      proposals.add(
          3,
          ParsedFile.line(weak.get(0)),
          "stronger access",
          "make all " + weak.size() + " weak accesses volatile ones",
          weak.stream()
              .map(name -> proposals.file.replace(name, stronger(proposals, name)))
              .toArray(Edit.Splice[]::new));
    }
  }

  /** A {@code VarHandle}'s own {@code get} and {@code set} are plain. */
  private static String stronger(Proposals proposals, SimpleName name) {
    String strong = Objects.requireNonNull(STRONGER.get(name.asString()));
    boolean onHandle =
        Declarations.around(name, MethodCallExpr.class)
            .flatMap(MethodCallExpr::getScope)
            .filter(scope -> proposals.declarations.typeOf(scope).endsWith("VarHandle"))
            .isPresent();
    return onHandle && !strong.equals("compareAndSet") ? strong + "Volatile" : strong;
  }
}
