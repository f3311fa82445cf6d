package lockmark.repair;

import static java.util.stream.Collectors.joining;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lockmark.intake.SourceFile;
import lockmark.repair.Edit.Splice;

/** A source file with its tree. Edits are made in its text, so that the student's layout stays. */
final class ParsedFile {
  private static final int LONGEST_QUOTE = 60;

  final String path;
  final String text;
  final CompilationUnit unit;
  private final int[] lineStarts;
  private final List<MethodDeclaration> methods;

  private ParsedFile(SourceFile source, CompilationUnit unit) {
    path = source.path();
    text = source.text();
    this.unit = unit;
    methods = unit.findAll(MethodDeclaration.class, method -> method.getBody().isPresent());
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(
                at ->
                    at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
            .toArray();
  }

  /** Empty if JavaParser cannot read it. */
  static Optional<ParsedFile> of(SourceFile source) {
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_21)
            .setAttributeComments(false);
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(source.text());
    return result
        .getResult()
        .filter(unit -> result.isSuccessful())
        .map(unit -> new ParsedFile(source, unit));
  }

  static int line(Node node) {
    return node.getBegin().orElseThrow().line;
  }

  static int lastLine(Node node) {
    return node.getEnd().orElseThrow().line;
  }

  int start(Node node) {
    Position begin = node.getBegin().orElseThrow();
    return lineStarts[begin.line - 1] + begin.column - 1;
  }

  int end(Node node) {
    Position end = node.getEnd().orElseThrow();
    return lineStarts[end.line - 1] + end.column;
  }

  String textOf(Node node) {
    return text.substring(start(node), end(node));
  }

  /** The start of the node's text, in backticks. */
  String quote(Node node) {
    String first = textOf(node).lines().findFirst().orElse("").replaceFirst("\\s*[{;]?\\s*$", "");
    return "`"
        + (first.length() > LONGEST_QUOTE ? first.substring(0, LONGEST_QUOTE) + " ..." : first)
        + "`";
  }

  /** What separates the node from a statement next to it: a new line with its indentation. */
  String breakAt(Node node) {
    String before = text.substring(lineStarts[line(node) - 1], start(node));
    return before.isBlank() ? "\n" + before : " ";
  }

  /** The innermost method whose body holds the splices, which are in order. */
  Optional<Edit.Host> hostOf(List<Splice> splices) {
    return methods.stream()
        .filter(
            method ->
                start(method.getBody().orElseThrow()) < splices.get(0).start()
                    && splices.get(splices.size() - 1).end() < end(method))
        .reduce((outer, inner) -> inner)
        .map(
            method ->
                new Edit.Host(
                    headOf(method), method.getNameAsString(), end(method.getName()), end(method)));
  }

  private String headOf(MethodDeclaration method) {
    return "private "
        + (method.isStatic() ? "static " : "")
        + (method.isSynchronized() ? "synchronized " : "")
        + (method.isGeneric()
            ? method.getTypeParameters().stream()
                .map(this::textOf)
                .collect(joining(", ", "<", "> "))
            : "")
        + textOf(method.getType());
  }

  Splice replace(Node node, String replacement) {
    return new Splice(start(node), end(node), replacement);
  }

  Splice before(Node node, String inserted) {
    return new Splice(start(node), start(node), inserted);
  }

  Splice after(Node node, String inserted) {
    return new Splice(end(node), end(node), inserted);
  }

  /** Takes out a statement, with the white space before it. */
  Splice remove(Node statement) {
    return new Splice(
        text.substring(0, start(statement)).stripTrailing().length(), end(statement), "");
  }

  /** Puts a statement into a block, at that index. */
  Splice insert(BlockStmt block, int index, String statement) {
    List<Statement> statements = block.getStatements();
    if (statements.isEmpty()) {
      return new Splice(start(block) + 1, start(block) + 1, " " + statement + " ");
    } else if (index < statements.size()) {
      return before(statements.get(index), statement + breakAt(statements.get(index)));
    }
    return after(statements.get(index - 1), breakAt(statements.get(index - 1)) + statement);
  }
}
