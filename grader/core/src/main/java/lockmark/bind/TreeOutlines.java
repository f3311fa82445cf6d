package lockmark.bind;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Outlines from syntax trees. They err on the side of fitting, since the class files are matched
 * again: type variables and unknown types count as {@code Object}, and all types share a package.
 */
final class TreeOutlines implements Outlines {
  private final SourceIndex index;
  private final IdentityHashMap<Declared, String> names = new IdentityHashMap<>();
  private final Map<String, Declared> types = new HashMap<>();
  private final Map<String, Outline> outlines = new HashMap<>();

  TreeOutlines(SourceIndex index) {
    this.index = index;
    for (Declared type : index.types()) {
      String name = names.size() + "$" + type.simpleName();
      names.put(type, name);
      types.put(name, type);
    }
  }

  @Override
  public @Nullable Outline own(String name) {
    Declared type = types.get(name);
    return type == null ? null : of(type);
  }

  Outline of(Declared type) {
    return outlines.computeIfAbsent(requireNonNull(names.get(type)), name -> outline(name, type));
  }

  /** How Java source names one of the submission's types. */
  String sourceName(Type own) {
    return requireNonNull(types.get(own.getInternalName())).qualifiedName();
  }

  /** Whether the class extends one that is neither in the submission nor in the JDK. */
  boolean lacksSuperclass(Declared type) {
    Tree parent = type.tree().getExtendsClause();
    return parent != null && erase(parent, type).equals(CarrierTypes.OBJECT);
  }

  private Outline outline(String name, Declared type) {
    List<String> parents =
        Stream.<Tree>concat(
                Stream.ofNullable(type.tree().getExtendsClause()),
                type.tree().getImplementsClause().stream())
            .map(parent -> erase(parent, type).getInternalName())
            .toList();
    int access =
        access(type.tree().getModifiers())
            | switch (type.tree().getKind()) {
              case CLASS, RECORD -> 0;
              case ENUM -> Opcodes.ACC_ENUM;
              default -> Opcodes.ACC_INTERFACE;
            };
    List<Routine> routines = new ArrayList<>();
    for (Tree member : type.tree().getMembers()) {
      if (member instanceof MethodTree method) {
        routines.add(routine(name, method, type));
      }
    }
    boolean isRecord = type.tree().getKind() == Tree.Kind.RECORD;
    if (isRecord || routines.stream().noneMatch(r -> r.name().equals(Routine.CONSTRUCTOR))) {
      List<VariableTree> components =
          type.tree().getMembers().stream()
              .filter(member -> isRecord && member instanceof VariableTree)
              .map(VariableTree.class::cast)
              .filter(field -> (access(field.getModifiers()) & Opcodes.ACC_STATIC) == 0)
              .toList();
      String descriptor = Type.getMethodDescriptor(Type.VOID_TYPE, types(components, type));
      routines.add(
          new Routine(
              name, Routine.CONSTRUCTOR, descriptor, Opcodes.ACC_PUBLIC, false, names(components)));
    }
    return new Outline(name, access, parents, routines);
  }

  private Routine routine(String owner, MethodTree method, Declared type) {
    List<? extends VariableTree> parameters = method.getParameters();
    String descriptor =
        Type.getMethodDescriptor(
            method.getReturnType() == null ? Type.VOID_TYPE : erase(method.getReturnType(), type),
            types(parameters, type));
    var body = method.getBody();
    return new Routine(
        owner,
        method.getName().toString(),
        descriptor,
        // A missing body in a class is for javac to report.
        access(method.getModifiers())
            | (body == null && type.tree().getKind() == Tree.Kind.INTERFACE
                ? Opcodes.ACC_ABSTRACT
                : 0),
        body != null && body.getStatements().stream().allMatch(TreeOutlines::doesNothing),
        names(parameters));
  }

  private static boolean doesNothing(StatementTree statement) {
    return statement instanceof ThrowTree
        || statement instanceof EmptyStatementTree
        || (statement instanceof ReturnTree result
            && (result.getExpression() == null || result.getExpression() instanceof LiteralTree));
  }

  private Type[] types(List<? extends VariableTree> variables, Declared scope) {
    return variables.stream().map(v -> erase(v.getType(), scope)).toArray(Type[]::new);
  }

  private static List<String> names(List<? extends VariableTree> variables) {
    return variables.stream().map(variable -> variable.getName().toString()).toList();
  }

  private Type erase(@Nullable Tree tree, Declared scope) {
    if (tree instanceof ParameterizedTypeTree generic) {
      return erase(generic.getType(), scope);
    }
    if (tree instanceof AnnotatedTypeTree annotated) {
      return erase(annotated.getUnderlyingType(), scope);
    }
    if (tree instanceof ArrayTypeTree array) {
      return Type.getType("[" + erase(array.getType(), scope).getDescriptor());
    }
    if (tree instanceof PrimitiveTypeTree primitive) {
      return switch (primitive.getPrimitiveTypeKind()) {
        case BOOLEAN -> Type.BOOLEAN_TYPE;
        case LONG -> Type.LONG_TYPE;
        default -> Type.getType(primitive.getPrimitiveTypeKind().name().substring(0, 1));
      };
    }
    String name = String.valueOf(tree);
    if (scope.tree().getTypeParameters().stream().anyMatch(p -> p.getName().contentEquals(name))) {
      return CarrierTypes.OBJECT;
    }
    Declared own = index.resolve(name, scope);
    if (own != null) {
      return Type.getObjectType(requireNonNull(names.get(own)));
    }
    Class<?> jdk = SourceIndex.resolveInJdk(name, scope.unit());
    return jdk == null ? CarrierTypes.OBJECT : Type.getType(jdk);
  }

  private static int access(ModifiersTree modifiers) {
    int access = 0;
    for (var modifier : modifiers.getFlags()) {
      access |=
          switch (modifier) {
            case PUBLIC -> Opcodes.ACC_PUBLIC;
            case PRIVATE -> Opcodes.ACC_PRIVATE;
            case STATIC -> Opcodes.ACC_STATIC;
            case ABSTRACT -> Opcodes.ACC_ABSTRACT;
            default -> 0;
          };
    }
    return access;
  }
}
