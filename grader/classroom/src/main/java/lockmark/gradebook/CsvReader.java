package lockmark.gradebook;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Splits text into rows and cells, once for each separator that it may have. */
final class CsvReader {
  static final String BROKEN = "a quotation mark is not closed, or text follows it";

  private CsvReader() {}

  /** Empty rows are left out. */
  static List<Sheet.Reading> readings(String text, boolean trimmed) {
    return ",;\t|".chars().mapToObj(separator -> read(text, (char) separator, trimmed)).toList();
  }

  private static Sheet.Reading read(String text, char separator, boolean trimmed) {
    List<Sheet.Row> rows = new ArrayList<>();
    int line = 1;
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      if (trimmed && separator != '\t') {
        parser.enable(CsvParser.Feature.TRIM_SPACES);
      }
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          cells.clear();
          line = parser.currentLocation().getLineNr();
        } else if (token != JsonToken.END_ARRAY) {
          cells.add(parser.getText());
        } else {
          var row =
              trimmed ? Sheet.Row.trimmed(line, cells) : new Sheet.Row(line, List.copyOf(cells));
          if (row.width() > 0) {
            rows.add(row);
          }
        }
      }
      return new Sheet.Reading("", separator, rows, 0);
    } catch (IOException e) {
      return new Sheet.Reading("", separator, rows, line);
    }
  }
}
