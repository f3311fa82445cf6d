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
import lockmark.protocol.result.Window;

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

  /**
   * The lines in which a mutant differs from its reference. Where something was only taken out, it
   * is the line that now stands in its place. Where a {@code synchronized} was, they are all that
   * it guarded.
   */
  public record ChangedLines(String file, int first, int last) {
    /** How far those lines are from these; very far if they are in another file. */
    public int distanceTo(Window.Lines other) {
      return file.equals(other.file())
          ? Math.max(0, Math.max(first - other.last(), other.first() - last))
          : Integer.MAX_VALUE;
    }
  }

  public static ChangedLines changedLines(List<SourceFile> reference, Variant mutant) {
    int file = 0;
    while (reference.get(file).equals(mutant.sources().get(file))) {
      file++;
    }
    List<String> before = Trees.unit(reference.get(file)).toString().lines().toList();
    List<String> after = mutant.sources().get(file).text().lines().toList();
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && before.get(head).equals(after.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    int last = Math.max(head + 1, after.size() - tail);
    if (mutant.operator().equals("drop-synchronized")) {
      last =
          after.subList(head, after.size()).indexOf(after.get(head).replaceFirst("\\S.*", "}"))
              + head
              + 1;
    }
    return new ChangedLines(reference.get(file).path(), head + 1, last);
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
