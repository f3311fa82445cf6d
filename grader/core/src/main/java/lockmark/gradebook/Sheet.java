package lockmark.gradebook;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import lockmark.intake.Format;
import lockmark.intake.Upload;

/** A CSV file as a spreadsheet saves it: the header, and the rows below it that are not empty. */
record Sheet(String file, char separator, Row header, List<Row> rows) {
  private static final int LARGEST = 32 << 20;
  private static final int MOST_TITLE_ROWS = 30;
  private static final Pattern PADDING =
      Pattern.compile(
          "^[\\s\\h\\u200b\\ufeff]+|(?<![\\s\\h\\u200b\\ufeff])[\\s\\h\\u200b\\ufeff]+$");

  record Row(int line, List<String> cells) {
    /** Empty if there is no such column. */
    String cell(int column) {
      return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }

    int width() {
      int width = cells.size();
      while (width > 0 && cells.get(width - 1).isEmpty()) {
        width--;
      }
      return width;
    }
  }

  static byte[] bytes(Path file) {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new SheetException(file.toString(), "there is no such file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(LARGEST + 1);
    } catch (IOException e) {
      throw new SheetException(file.toString(), "it cannot be read (" + e + ")");
    }
  }

  /**
   * The separator and the header are those that show the most known labels.
   *
   * @param known column labels, as {@link #label} spells them
   * @param expected says which columns are needed, should there be no header
   */
  static Sheet read(String file, byte[] bytes, Collection<String> known, String expected) {
    Format format = Format.of(new Upload("", bytes));
    if (format != null || bytes.length > LARGEST) {
      throw new SheetException(
          file,
          format == null
              ? "it is larger than 32 MB"
              : "it is a workbook or another binary file; save it as CSV");
    }
    String text = SheetText.of(bytes);
    Sheet best = null;
    long most = 0;
    int brokenAt = 0;
    for (char separator : ",;\t|".toCharArray()) {
      List<Row> rows = new ArrayList<>();
      int broken = parse(text, separator, rows);
      for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
        long labels =
            rows.get(i).cells().stream()
                .map(Sheet::label)
                .distinct()
                .filter(known::contains)
                .count();
        if (labels > most) {
          most = labels;
          best = new Sheet(file, separator, rows.get(i), rows.subList(i + 1, rows.size()));
          brokenAt = broken;
        }
      }
    }
    if (best == null) {
      throw new SheetException(
          file,
          1,
          (text.isBlank() ? "the file is empty; " : "there is no header row; ") + expected);
    } else if (brokenAt > 0) {
      throw new SheetException(
          file, brokenAt, "a quotation mark is not closed, or text follows it");
    }
    return best.squared();
  }

  private Sheet squared() {
    List<Row> kept = new ArrayList<>();
    for (Row row : rows) {
      if (header.cells().size() == 1) {
        // With one column nothing is separated, so "Doe, Jane" needs no quotes.
        kept.add(
            new Row(
                row.line(),
                List.of(String.join(separator + " ", row.cells().subList(0, row.width())))));
      } else if (row.width() > header.cells().size()) {
        throw problem(
            row,
            "there are more cells than the header has; put quotation marks around a value that holds '"
                + separator
                + "'");
      } else if (!row.cells().equals(header.cells())) {
        kept.add(row);
      }
    }
    return new Sheet(file, separator, header, kept);
  }

  /** Adds the rows that can be read. Returns the line of the first that cannot, or 0. */
  private static int parse(String text, char separator, List<Row> rows) {
    int line = 1;
    try (CsvParser parser = new CsvFactory().createParser(text)) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
      if (separator != '\t') {
        parser.enable(CsvParser.Feature.TRIM_SPACES);
      }
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.START_ARRAY) {
          cells.clear();
          line = parser.currentLocation().getLineNr();
        } else if (token != JsonToken.END_ARRAY) {
          // Some exports write ="007" to keep the zeros.
          cells.add(
              PADDING.matcher(parser.getText()).replaceAll("").replaceFirst("^=\"(.*)\"$", "$1"));
        } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          rows.add(new Row(line, List.copyOf(cells)));
        }
      }
      return 0;
    } catch (IOException e) {
      return line;
    }
  }

  /** A heading without case, accents, spaces and punctuation. */
  static String label(String heading) {
    return Keys.plain(heading).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The column of the first of these labels that the header has, or -1. */
  int column(List<String> labels) {
    List<String> headings = header.cells().stream().map(Sheet::label).toList();
    for (String label : labels) {
      int column = headings.indexOf(label);
      if (column != headings.lastIndexOf(label)) {
        throw problem(header, "two columns are called '" + header.cell(column) + "'; rename one");
      } else if (column >= 0) {
        return column;
      }
    }
    return -1;
  }

  /** A number of points, with a decimal point or comma. */
  double points(Row row, int column) {
    String cell = row.cell(column);
    if (cell.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw problem(
          row,
          "'"
              + cell
              + "' can be read in two ways; write it with a decimal point or without the comma");
    } else if (!cell.matches("\\+?(\\d{1,9}([.,]\\d*)?|[.,]\\d+)")) {
      throw problem(row, "'" + cell + "' is not a number of points, such as 85 or 7.5");
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  SheetException problem(Row row, String cause) {
    return new SheetException(file, row.line(), cause);
  }
}
