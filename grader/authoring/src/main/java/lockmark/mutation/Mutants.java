package lockmark.mutation;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.intake.SourceFile;

/** Makes every copy of a program that differs from it by one slip. */
public final class Mutants {
  private Mutants() {}

  public static List<Variant> of(List<SourceFile> sources) {
    List<Variant> mutants = new ArrayList<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int file = 0; file < sources.size(); file++) {
      SourceFile source = sources.get(file);
      List<Mutations.Slip> slips = slipsIn(Trees.unit(source));
      for (int i = 0; i < slips.size(); i++) {
        CompilationUnit copy = Trees.unit(source);
        Mutations.Slip slip = slipsIn(copy).get(i);
        String place = owner(slip.node()) + ": " + slip.text();
        int count = seen.merge(slip.operator() + place, 1, Integer::sum);
        slip.make().run();
        List<SourceFile> changed = new ArrayList<>(sources);
        changed.set(file, new SourceFile(source.path(), copy.toString()));
        mutants.add(
            new Variant(slip.operator(), count == 1 ? place : place + " #" + count, changed));
      }
    }
    return mutants;
  }

  private static List<Mutations.Slip> slipsIn(CompilationUnit unit) {
    return unit.stream().flatMap(node -> Mutations.at(node).stream()).toList();
  }

  private static String owner(Node node) {
    if (node instanceof CallableDeclaration<?> callable) {
      return callable.getNameAsString();
    } else if (node instanceof TypeDeclaration<?> type) {
      return type.getNameAsString();
    }
    return node.getParentNode().map(Mutants::owner).orElse("");
  }
}
