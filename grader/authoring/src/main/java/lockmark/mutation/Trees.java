package lockmark.mutation;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseProblemException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.Statement;
import lockmark.intake.SourceFile;

/** Parses files and fragments, without their comments. */
public final class Trees {
  private Trees() {}

  public static CompilationUnit unit(SourceFile file) {
    return parsed(parser().parse(file.text()));
  }

  public static Statement statement(String text) {
    return parsed(parser().parseStatement(text));
  }

  public static Expression expression(String text) {
    return parsed(parser().<Expression>parseExpression(text));
  }

  public static BodyDeclaration<?> member(String text) {
    return parsed(parser().<BodyDeclaration<?>>parseBodyDeclaration(text));
  }

  public static boolean calls(Node node, String namePattern) {
    return node instanceof MethodCallExpr call && call.getNameAsString().matches(namePattern);
  }

  /** The node's first line, which for a compound statement is its head. */
  public static String head(Node node) {
    return node.toString().lines().findFirst().orElse("").replaceFirst(" \\{$", "");
  }

  private static JavaParser parser() {
    return new JavaParser(
        new ParserConfiguration()
            .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
            .setAttributeComments(false));
  }

  private static <T> T parsed(ParseResult<T> result) {
    return result
        .getResult()
        .filter(tree -> result.isSuccessful())
        .orElseThrow(() -> new ParseProblemException(result.getProblems()));
  }
}
