package lockmark.lint;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lockmark.intake.SourceFile;

/** Parses a submission's files, each at most once and only when asked. */
final class Sources {
  private final List<SourceFile> files;
  private final Map<String, Optional<Syntax>> parsed = new HashMap<>();

  Sources(List<SourceFile> files) {
    this.files = files;
  }

  /** Empty if the file is missing or JavaParser rejects it. */
  Optional<Syntax> get(String path) {
    return parsed.computeIfAbsent(
        path,
        unused ->
            files.stream()
                .filter(file -> file.path().equals(path))
                .findFirst()
                .flatMap(Sources::parse));
  }

  private static Optional<Syntax> parse(SourceFile file) {
    // javac has validated the text already. Only a language level turns on yield statements.
    ParserConfiguration configuration =
        new ParserConfiguration()
            .setLanguageLevel(
                file.text().matches("(?s).*(?<![.\\w])yield\\b.*")
                    ? ParserConfiguration.LanguageLevel.JAVA_21
                    : ParserConfiguration.LanguageLevel.RAW)
            .setAttributeComments(false)
            .setDetectOriginalLineSeparator(false);
    ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(file.text());
    return result.isSuccessful() ? result.getResult().map(Syntax::new) : Optional.empty();
  }
}
