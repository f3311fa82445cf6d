package lockmark.repair;

import com.github.javaparser.Position;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The variables in scope at a place, and the types of expressions, as far as the text shows them.
 * This only spares the compiler edits that cannot compile, so a guess may be wrong or missing.
 */
final class Declarations {
  static final String NUMBER = "int";
  static final String BOOLEAN = "boolean";
  static final String UNKNOWN = "";

  /**
   * A variable.
   *
   * @param node its declarator or parameter
   */
  record Variable(String name, String type, Node node, boolean isField) {
    Optional<Expression> initializer() {
      return node instanceof VariableDeclarator declarator
          ? declarator.getInitializer()
          : Optional.empty();
    }
  }

  private final Map<String, TypeDeclaration<?>> types = new LinkedHashMap<>();

  Declarations(List<ParsedFile> files) {
    files.forEach(
        file ->
            file.unit.walk(
                node -> {
                  if (node instanceof TypeDeclaration<?> type) {
                    types.putIfAbsent(type.getNameAsString(), type);
                  }
                }));
  }

  /** The nearest node of that kind that holds this one. */
  static <T> Optional<T> around(Node node, Class<T> kind) {
    return node.getParentNode()
        .flatMap(
            parent ->
                kind.isInstance(parent) ? Optional.of(kind.cast(parent)) : around(parent, kind));
  }

  /** The type without its package and type arguments. */
  static String base(String type) {
    String raw = type.replaceAll("<.*>", "");
    return raw.substring(raw.lastIndexOf('.') + 1);
  }

  static String normal(String type) {
    return switch (type) {
      case "long", "short", "byte", "Integer", "Long" -> NUMBER;
      case "Boolean" -> BOOLEAN;
      default -> type;
    };
  }

  static boolean isReference(String type) {
    return !type.isEmpty() && !type.matches("int|boolean|char|double|float|void");
  }

  /** What {@code get} gives on an atomic, a thread-local or a list of that type. */
  static String content(String type) {
    String base = base(type);
    if (base.matches("Atomic(Integer|Long)(Array)?")) {
      return NUMBER;
    } else if (base.equals("AtomicBoolean")) {
      return BOOLEAN;
    }
    return base.matches("Atomic\\w*Reference(Array)?|ThreadLocal|\\w*List") && type.endsWith(">")
        ? normal(type.substring(type.indexOf('<') + 1, type.length() - 1))
        : UNKNOWN;
  }

  Optional<TypeDeclaration<?>> declarationOf(String type) {
    return Optional.ofNullable(types.get(base(type)));
  }

  List<Variable> fieldsOf(TypeDeclaration<?> type) {
    return type.getFields().stream()
        .flatMap(field -> field.getVariables().stream())
        .map(one -> variable(one, true))
        .toList();
  }

  private Variable variable(VariableDeclarator declarator, boolean isField) {
    String type = declarator.getType().asString();
    if (type.equals("var")) {
      type = declarator.getInitializer().map(this::typeOf).orElse(UNKNOWN);
    }
    return new Variable(declarator.getNameAsString(), normal(type), declarator, isField);
  }

  /** By name, the innermost first. */
  Map<String, Variable> visibleAt(Slot slot) {
    Map<String, Variable> visible = new LinkedHashMap<>();
    for (int i = slot.index() - 1; i >= 0; i--) {
      addDeclared(slot.block().getStatement(i), visible);
    }
    visibleAt(slot.block()).forEach(visible::putIfAbsent);
    return visible;
  }

  Map<String, Variable> visibleAt(Node place) {
    Map<String, Variable> visible = new LinkedHashMap<>();
    for (Node node = place;
        node.getParentNode().isPresent();
        node = node.getParentNode().orElseThrow()) {
      Node parent = node.getParentNode().orElseThrow();
      if (parent instanceof TypeDeclaration<?> type) {
        fieldsOf(type).forEach(field -> visible.putIfAbsent(field.name(), field));
        continue;
      }
      Position here = node.getBegin().orElse(Position.HOME);
      List<Node> earlier = new ArrayList<>(parent.getChildNodes());
      earlier.removeIf(sibling -> sibling.getEnd().filter(end -> end.isBefore(here)).isEmpty());
      Collections.reverse(earlier);
      earlier.forEach(sibling -> addDeclared(sibling, visible));
    }
    return visible;
  }

  private void addDeclared(Node node, Map<String, Variable> visible) {
    if (node instanceof ExpressionStmt statement) {
      addDeclared(statement.getExpression(), visible);
    } else if (node instanceof VariableDeclarationExpr declaration) {
      declaration
          .getVariables()
          .forEach(
              one -> visible.computeIfAbsent(one.getNameAsString(), name -> variable(one, false)));
    } else if (node instanceof Parameter parameter) {
      String name = parameter.getNameAsString();
      visible.putIfAbsent(
          name, new Variable(name, normal(parameter.getType().asString()), parameter, false));
    }
  }

  /** The type of an expression of the source. */
  String typeOf(Expression expression) {
    return typeOf(expression, visibleAt(expression));
  }

  /** The type that it would have among those variables. */
  String typeOf(Expression expression, Map<String, Variable> visible) {
    if (expression instanceof NameExpr name) {
      Variable variable = visible.get(name.getNameAsString());
      return variable != null
          ? variable.type()
          : types.containsKey(name.getNameAsString()) ? name.getNameAsString() : UNKNOWN;
    } else if (expression instanceof FieldAccessExpr access) {
      return fieldType(typeOf(access.getScope(), visible), access.getNameAsString());
    } else if (expression instanceof ArrayAccessExpr cell) {
      String array = typeOf(cell.getName(), visible);
      return array.endsWith("[]") ? normal(array.substring(0, array.length() - 2)) : UNKNOWN;
    } else if (expression instanceof MethodCallExpr call) {
      return resultOf(call, visible);
    } else if (expression instanceof BinaryExpr binary) {
      return binary.getOperator().asString().matches("[=!<>]=|[<>]|&&|\\|\\|")
          ? BOOLEAN
          : typeOf(binary.getLeft(), visible);
    } else if (expression instanceof UnaryExpr unary) {
      return typeOf(unary.getExpression(), visible);
    } else if (expression instanceof EnclosedExpr enclosed) {
      return typeOf(enclosed.getInner(), visible);
    } else if (expression instanceof ObjectCreationExpr creation) {
      return creation.getType().asString();
    } else if (expression.isThisExpr()) {
      return ownerOf(expression).map(TypeDeclaration::getNameAsString).orElse(UNKNOWN);
    }
    return expression.isIntegerLiteralExpr() || expression.isLongLiteralExpr()
        ? NUMBER
        : expression.isBooleanLiteralExpr() ? BOOLEAN : UNKNOWN;
  }

  static Optional<TypeDeclaration<?>> ownerOf(Node node) {
    return node.getParentNode()
        .flatMap(
            parent ->
                parent instanceof TypeDeclaration<?> type ? Optional.of(type) : ownerOf(parent));
  }

  private String fieldType(String holder, String name) {
    if (holder.endsWith("[]")) {
      return NUMBER;
    }
    return declarationOf(holder)
        .flatMap(
            type ->
                type.isEnumDeclaration() && type.getFieldByName(name).isEmpty()
                    ? Optional.of(holder)
                    : fieldsOf(type).stream()
                        .filter(field -> field.name().equals(name))
                        .map(Variable::type)
                        .findFirst())
        .orElse(UNKNOWN);
  }

  private String resultOf(MethodCallExpr call, Map<String, Variable> visible) {
    String name = call.getNameAsString();
    String receiver = call.getScope().map(scope -> typeOf(scope, visible)).orElse(UNKNOWN);
    Optional<MethodDeclaration> own =
        (call.getScope().isEmpty() ? types.values().stream() : declarationOf(receiver).stream())
            .flatMap(type -> type.getMethodsByName(name).stream())
            .findFirst();
    if (own.isPresent()) {
      return normal(own.get().getType().asString());
    } else if (name.matches(
            "size|length|hashCode|getStamp|getId|\\w+AndGet|getAndIncrement|getAndAdd")
        || call.toString().equals("ThreadID.get()")) {
      return NUMBER;
    } else if (name.matches("(is|has|contains)([A-Z].*)?|equals|compareAndSet|tryLock")) {
      return BOOLEAN;
    }
    return name.equals("currentThread")
        ? "Thread"
        : name.matches("get(Reference|AndSet|Acquire)?") ? content(receiver) : UNKNOWN;
  }
}
