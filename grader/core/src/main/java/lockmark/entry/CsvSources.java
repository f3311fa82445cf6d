package lockmark.entry;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.shadow.com.univocity.parsers.common.TextParsingException;
import org.junit.jupiter.params.shadow.com.univocity.parsers.csv.CsvParser;
import org.junit.jupiter.params.shadow.com.univocity.parsers.csv.CsvParserSettings;

/** Reads a {@code CsvSource} with the parser inside JUnit's own jar, so that the two agree. */
final class CsvSources {
  private CsvSources() {}

  static List<List<@Nullable Object>> rows(Annotation source) throws NotRun {
    String block = source.text("textBlock", "");
    List<String> lines = source.texts("value");
    NotRun.require(
        block.isEmpty() != lines.isEmpty(), "a @CsvSource have either values or a text block");
    List<String[]> records = new ArrayList<>();
    try {
      CsvParser parser = parser(source, !block.isEmpty());
      if (!block.isEmpty()) {
        records.addAll(parser.parseAll(new StringReader(block)));
      }
      for (String line : lines) {
        String[] cells = parser.parseLine(line + "\n");
        NotRun.require(cells != null, "no line of a @CsvSource be empty");
        records.add(cells);
      }
    } catch (TextParsingException | IllegalArgumentException e) {
      throw NotRun.cannot("its @CsvSource is not valid CSV");
    }
    List<String> nulls = source.texts("nullValues");
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (int i = source.flag("useHeadersInDisplayName", false) ? 1 : 0; i < records.size(); i++) {
      List<@Nullable Object> row = new ArrayList<>();
      for (String cell : records.get(i)) {
        row.add(cell == null || nulls.contains(cell) ? null : cell);
      }
      rows.add(row);
    }
    return rows;
  }

  private static CsvParser parser(Annotation source, boolean comments) {
    String delimiter =
        source.text("delimiter", "").replace("\0", "") + source.text("delimiterString", "");
    char quote = source.text("quoteCharacter", "'").charAt(0);
    boolean trims = source.flag("ignoreLeadingAndTrailingWhitespace", true);
    CsvParserSettings settings = new CsvParserSettings();
    settings.setAutoConfigurationEnabled(false);
    settings.setReadInputOnSeparateThread(false);
    settings.setMaxCharsPerColumn(-1);
    settings.setCommentProcessingEnabled(comments);
    settings.setEmptyValue(source.text("emptyValue", ""));
    settings.setIgnoreLeadingWhitespaces(trims);
    settings.setIgnoreTrailingWhitespaces(trims);
    settings.getFormat().setDelimiter(delimiter.isEmpty() ? "," : delimiter);
    settings.getFormat().setLineSeparator("\n");
    settings.getFormat().setQuote(quote);
    settings.getFormat().setQuoteEscape(quote);
    return new CsvParser(settings);
  }
}
