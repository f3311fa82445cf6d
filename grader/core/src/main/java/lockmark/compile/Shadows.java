package lockmark.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets an assignment's file share a package with the student's classes. There, a student's {@code
 * Thread} or {@code Queue} would take the place of the JDK's.
 */
public final class Shadows {
  private Shadows() {}

  /** Writes out in full each type of the JDK or of an import that has one of these names. */
  public static void avoid(Unit unit, Set<String> names, Edits edits) {
    Set<String> declared = new HashSet<>();
    List<IdentifierTree> uses = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        declared.add(type.getSimpleName().toString());
        return super.visitClass(type, null);
      }

      @Override
      public @Nullable Void visitTypeParameter(TypeParameterTree type, @Nullable Void unused) {
        declared.add(type.getName().toString());
        return super.visitTypeParameter(type, null);
      }

      @Override
      public @Nullable Void visitVariable(VariableTree variable, @Nullable Void unused) {
        declared.add(variable.getName().toString());
        return super.visitVariable(variable, null);
      }

      @Override
      public @Nullable Void visitIdentifier(IdentifierTree use, @Nullable Void unused) {
        if (names.contains(use.toString())) {
          uses.add(use);
        }
        return null;
      }
    }.scan(unit.tree().getTypeDecls(), null);
    for (IdentifierTree use : uses) {
      String meant = declared.contains(use.toString()) ? null : meaning(unit, use.toString());
      if (meant != null) {
        edits.replace(use, meant);
      }
    }
    for (ImportTree imported : unit.tree().getImports()) {
      String name = imported.getQualifiedIdentifier().toString();
      if (names.contains(name.substring(name.lastIndexOf('.') + 1))) {
        edits.replace(imported, "");
      }
    }
  }

  private static @Nullable String meaning(Unit unit, String name) {
    Class<?> jdk = SourceIndex.resolveInJdk(name, unit);
    return unit.imports().stream()
        .filter(imported -> imported.endsWith("." + name))
        .findFirst()
        .orElse(jdk == null ? null : jdk.getName());
  }
}
