package lockmark.benchmark.variant;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Modifier.Keyword;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.mutation.Trees;

/** Rewrites that change names and structure, and nothing that the program does. */
final class Refactorings {
  private Refactorings() {}

  /** Gives variables names that say nothing, so that no check can lean on what they are called. */
  static void rename(CompilationUnit unit) {
    Map<String, String> names = new HashMap<>();
    List<SimpleName> all = unit.findAll(SimpleName.class);
    for (SimpleName name : all) {
      if (declares(name.getParentNode().orElseThrow())) {
        names.putIfAbsent(name.asString(), "v" + names.size());
      }
    }
    // Other files and generated accessors may know these by name, and arrays have a length.
    unit.findAll(RecordDeclaration.class)
        .forEach(type -> type.getParameters().forEach(p -> names.remove(p.getNameAsString())));
    unit.findAll(StringLiteralExpr.class).forEach(text -> names.remove(text.getValue()));
    names.remove("length");
    for (SimpleName name : all) {
      Node user = name.getParentNode().orElseThrow();
      if (declares(user) || user instanceof NameExpr || user instanceof FieldAccessExpr) {
        name.setIdentifier(names.getOrDefault(name.asString(), name.asString()));
      }
    }
  }

  private static boolean declares(Node node) {
    return node instanceof VariableDeclarator
        || node instanceof Parameter
        || node instanceof TypePatternExpr;
  }

  /** Moves the body of each public method into a private one. */
  static void extractHelpers(CompilationUnit unit) {
    for (MethodDeclaration method : unit.findAll(MethodDeclaration.class)) {
      if (method.isPublic()
          && method.getBody().isPresent()
          && method.getParentNode().orElseThrow() instanceof TypeDeclaration<?> type) {
        MethodDeclaration helper = method.clone().setName(method.getNameAsString() + "$body");
        helper
            .removeModifier(Keyword.PUBLIC, Keyword.SYNCHRONIZED, Keyword.DEFAULT)
            .setPrivate(true);
        helper.getAnnotations().clear();
        type.addMember(helper);
        String call =
            method.getParameters().stream()
                .map(Parameter::getNameAsString)
                .collect(joining(", ", helper.getNameAsString() + "(", ");"));
        String statement = method.getType().isVoidType() ? call : "return " + call;
        method.setBody(new BlockStmt().addStatement(Trees.statement(statement)));
      }
    }
  }
}
