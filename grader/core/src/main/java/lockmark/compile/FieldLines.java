package lockmark.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import lockmark.intake.SourceFile;
import org.jspecify.annotations.Nullable;

/** Finds where a field is declared, which its class file does not say. */
public final class FieldLines {
  private FieldLines() {}

  /** The file must have been compiled already, so that parsing it is known to end. */
  public static OptionalInt find(SourceFile file, String binaryName, String field) {
    CompilationUnitTree unit = Javac.parse(List.of(file)).get(0).tree();
    SourcePositions positions = Javac.positions();
    List<Tree> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (binaryName.endsWith(type.getSimpleName().toString())) {
          type.getMembers().stream()
              .filter(
                  member ->
                      member instanceof VariableTree variable
                          && variable.getName().contentEquals(field))
              .forEach(found::add);
        }
        return super.visitClass(type, null);
      }
    }.scan(unit, null);
    return found.stream()
        .mapToInt(
            member ->
                (int) unit.getLineMap().getLineNumber(positions.getStartPosition(unit, member)))
        .findFirst();
  }
}
