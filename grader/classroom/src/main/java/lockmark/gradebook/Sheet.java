package lockmark.gradebook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import lockmark.intake.Format;
import lockmark.intake.Upload;

/**
 * A table as a spreadsheet saves it: the header, and the rows below it that are not empty.
 *
 * @param warnings what had to be guessed
 */
record Sheet(String file, char separator, Row header, List<Row> rows, List<String> warnings) {
  /** Stands for the separator in a workbook, whose cells cannot run into each other. */
  static final char NO_SEPARATOR = 0;

  private static final int LARGEST = 32 << 20;
  private static final int MOST_TITLE_ROWS = 30;
  private static final Pattern PADDING =
      Pattern.compile(
          "^[\\s\\h\\u200b\\ufeff]+|(?<![\\s\\h\\u200b\\ufeff])[\\s\\h\\u200b\\ufeff]+$");
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("^=\"(.*)\"$");

  record Row(int line, List<String> cells) {
    /** Without padding, and without the ="007" by which some exports keep leading zeros. */
    static Row trimmed(int line, List<String> cells) {
      return new Row(
          line,
          cells.stream()
              .map(cell -> cell.isEmpty() ? cell : PADDING.matcher(cell).replaceAll(""))
              .map(
                  cell ->
                      cell.startsWith("=") ? KEPT_AS_TEXT.matcher(cell).replaceFirst("$1") : cell)
              .toList());
    }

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

  /**
   * One way to read a file: a workbook's sheet, or text with one of the separators.
   *
   * @param brokenAt the line at which reading had to stop, or 0
   */
  record Reading(String title, char separator, List<Row> rows, int brokenAt) {}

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

  /** Whether the bytes are a workbook rather than text. Anything else is refused. */
  static boolean isWorkbook(String file, byte[] bytes) {
    Format format = Format.of(new Upload("", bytes));
    if (bytes.length > LARGEST) {
      throw new SheetException(file, "it is larger than 32 MB");
    } else if (format != null && format != Format.ZIP) {
      throw new SheetException(
          file,
          "it is "
              + (format == Format.OFFICE
                  ? "an old .xls workbook, or one with a password"
                  : format.description())
              + "; save the table as .xlsx or CSV");
    }
    return format != null;
  }

  /**
   * The separator or the workbook's sheet, and the header, are those that show the most known
   * labels.
   *
   * @param known column labels, as {@link #label} spells them
   * @param expected says which columns are needed, should there be no header
   */
  static Sheet read(String file, byte[] bytes, Collection<String> known, String expected) {
    List<String> warnings = new ArrayList<>();
    List<Reading> readings;
    if (isWorkbook(file, bytes)) {
      readings = Workbook.read(file, bytes);
    } else {
      SheetText text = SheetText.of(bytes);
      text.warning().ifPresent(warning -> warnings.add(file + " " + warning));
      readings = CsvReader.readings(text.text(), true);
    }
    Reading best = null;
    Reading rival = null;
    int headerAt = 0;
    long most = 0;
    for (Reading reading : readings) {
      List<Row> rows = reading.rows();
      for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
        long labels =
            rows.get(i).cells().stream()
                .map(Sheet::label)
                .distinct()
                .filter(known::contains)
                .count();
        if (labels > most) {
          most = labels;
          best = reading;
          rival = null;
          headerAt = i;
        } else if (labels == most && best != null && !reading.title().equals(best.title())) {
          rival = reading;
        }
      }
    }
    if (best == null) {
      boolean empty = readings.stream().allMatch(r -> r.rows().isEmpty() && r.brokenAt() == 0);
      throw new SheetException(
          file, 1, (empty ? "the file is empty; " : "there is no header row; ") + expected);
    } else if (rival != null) {
      throw new SheetException(
          file,
          "the sheets '%s' and '%s' both have the columns; put all rows on one, and hide or delete the other"
              .formatted(best.title(), rival.title()));
    } else if (best.brokenAt() > 0) {
      throw new SheetException(file, best.brokenAt(), CsvReader.BROKEN);
    }
    Row header = best.rows().get(headerAt);
    char separator = best.separator();
    List<Row> rows =
        best.rows().stream()
            .skip(headerAt + 1L)
            .filter(row -> !row.cells().equals(header.cells()))
            .map(row -> header.cells().size() == 1 ? unsplit(row, separator) : row)
            .toList();
    return new Sheet(file, separator, header, rows, List.copyOf(warnings));
  }

  /** With one column nothing is separated, so "Doe, Jane" needs no quotes. */
  private static Row unsplit(Row row, char separator) {
    return separator == NO_SEPARATOR
        ? row
        : new Row(
            row.line(), List.of(String.join(separator + " ", row.cells().subList(0, row.width()))));
  }

  /** Refuses a row in which a value has been split, so that its cells are in the wrong columns. */
  void requireFit(Row row) {
    if (separator != NO_SEPARATOR && row.width() > header.cells().size()) {
      throw problem(
          row,
          "there are more cells than the header has; put quotation marks around a value that holds '"
              + separator
              + "'");
    }
  }

  /** A heading without case, accents, spaces and punctuation. */
  static String label(String heading) {
    return Keys.plain(heading).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The labels in a text that has white space between them. */
  static List<String> labels(String text) {
    return List.of(text.strip().split("\\s+"));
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
    String cell = Normalizer.normalize(row.cell(column), Normalizer.Form.NFKC);
    if (cell.matches("[1-9]\\d{0,2}(,\\d{3}\\.|\\.\\d{3},| \\d{3}[.,])\\d+")) {
      // With a decimal mark after it, the first one can only separate thousands.
      cell = cell.replaceFirst("\\D", "");
    }
    if (cell.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw problem(
          row,
          "'"
              + cell
              + "' can be read in two ways; write it with a decimal point or without the comma");
    } else if (!cell.matches("\\+?(\\d{1,9}([.,]\\d*)?|[.,]\\d+|\\d([.,]\\d+)?[eE][-+]?0?[0-8])")) {
      throw problem(row, "'" + cell + "' is not a number of points, such as 85 or 7.5");
    }
    return Double.parseDouble(cell.replace(',', '.'));
  }

  SheetException problem(Row row, String cause) {
    return new SheetException(file, row.line(), cause);
  }
}
