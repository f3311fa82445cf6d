package lockmark.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;

/** A parsed file. With syntax errors, the tree is what the parser could make of it. */
public record Unit(
    SourceFile file,
    CompilationUnitTree tree,
    List<Finding> syntaxErrors,
    Supplier<SourcePositions> positions) {

  private static final Pattern COPY =
      Pattern.compile(
          "(?i)(?:^|/)(?:target|build|out|bin)/|(?<![a-z])(?:backups?|bak|old|copy|orig|starter|skeleton|txt)(?![a-z])");

  private static final Pattern TEST_FOLDER = Pattern.compile("(?i)(?<![^/])tests?/");
  private static final Pattern LAYOUT_FOLDER =
      Pattern.compile("(?i)(?<![^/])(?:src|main|tests?|java)/");

  /** How many parts of its path mark it as a backup or as a build's copy. */
  public long copyMarks() {
    return COPY.matcher(file.path()).results().count();
  }

  /** Where a node of the tree begins in the text. */
  public int start(Tree node) {
    return (int) positions.get().getStartPosition(tree, node);
  }

  /** The place just after a node of the tree. */
  public int end(Tree node) {
    return (int) positions.get().getEndPosition(tree, node);
  }

  /** The file's name, without folder and ending. */
  public String stem() {
    return file.path().substring(folder().length()).replaceFirst("\\.\\w+$", "");
  }

  public String folder() {
    return file.path().substring(0, file.path().lastIndexOf('/') + 1);
  }

  /** A name in this file's package. */
  public String qualify(String name) {
    return tree.getPackageName() == null ? name : tree.getPackageName() + "." + name;
  }

  /** What puts another file into this one's package. It takes no line of its own. */
  public String packageLine() {
    return tree.getPackageName() == null ? "" : "package " + tree.getPackageName() + "; ";
  }

  /** What a type's name could stand for here, in the order in which Java looks. */
  List<String> meanings(String name) {
    String head = name.contains(".") ? name.substring(0, name.indexOf('.')) : name;
    List<String> meanings = new ArrayList<>();
    for (String imported : imports()) {
      if (imported.endsWith("." + head)) {
        return List.of(imported + name.substring(head.length()));
      }
      if (imported.endsWith(".*")) {
        meanings.add(imported.replace("*", name));
      }
    }
    meanings.add(0, qualify(name));
    meanings.add("java.lang." + name);
    if (name.contains(".")) {
      meanings.add(name);
    }
    return meanings;
  }

  public List<String> imports() {
    return tree.getImports().stream().map(i -> i.getQualifiedIdentifier().toString()).toList();
  }

  /** Whether this file is among the tests of the project that holds the other. */
  boolean isTestOf(Unit other) {
    return TEST_FOLDER.matcher(folder()).find() && project().equals(other.project());
  }

  private String project() {
    return LAYOUT_FOLDER.matcher(folder()).replaceAll("");
  }

  /** The steps through the folder tree from this file to another. */
  int distance(Unit other) {
    List<String> here = List.of(("/" + folder()).split("/", -1));
    List<String> there = List.of(("/" + other.folder()).split("/", -1));
    int shared = 0;
    while (shared < Math.min(here.size(), there.size()) - 1
        && here.get(shared).equals(there.get(shared))) {
      shared++;
    }
    // A step up weighs more, so that the file's own subfolders come before other people's folders.
    return 100 * (here.size() - 1 - shared) + there.size() - 1 - shared;
  }
}
