package lockmark.gradebook;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the columns of Moodle's grading worksheet are, or -1. Its headings are translated, so they
 * are told by place and content. The order is: identifier, name and other details (unless marking
 * is blind), status, group, grade, maximum, a few more, the grade's date, and feedback.
 */
record WorksheetColumns(int grade, int maximum, int modified, int feedback) {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d\\h]*+([.,\\u066b]\\d+)*+");
  private static final Pattern DATE =
      Pattern.compile("-|(?s)(?=.{0,100}$).*\\p{Nd}{2,4}.*\\p{Nd}[:.h時时]\\h?\\p{Nd}\\p{Nd}.*");

  static WorksheetColumns of(Sheet sheet) {
    int width = sheet.header().cells().size();
    List<Integer> maxima =
        IntStream.range(2, width).filter(c -> isMaximum(sheet, c)).boxed().toList();
    // In a class of one, an id or a phone number is the same in every row too.
    int maximum = maxima.stream().reduce((first, second) -> second).orElse(-1);
    if (maximum < 0) {
      throw sheet.problem(
          sheet.header(),
          "no column holds the maximum grade, so the scores cannot be scaled. Give the worksheet as"
              + " Moodle wrote it, for an assignment that is graded in points and not on a scale");
    }
    List<Integer> dates =
        IntStream.range(maximum + 1, width)
            .filter(
                c ->
                    sheet.rows().stream()
                        .allMatch(row -> DATE.matcher(row.cell(c).strip()).matches()))
            .boxed()
            .toList();
    // The submission's date comes first. Feedback may look like a third, with "-" in every row.
    int modified = dates.isEmpty() ? -1 : dates.get(dates.size() - 1);
    if (dates.size() > 2
        && modified == width - 1
        && dates.contains(modified - 1)
        && !sheet.header().cell(modified).matches(".*[(（].*")) {
      modified--;
    }
    return new WorksheetColumns(
        maximum - 1, maximum, modified, modified >= 0 && modified + 1 < width ? modified + 1 : -1);
  }

  /** The same number in every row, after a column of grades and before one that is not numbers. */
  private static boolean isMaximum(Sheet sheet, int column) {
    double first = number(sheet.rows().get(0).cell(column));
    return first > 0
        && sheet.rows().stream()
            .allMatch(
                row ->
                    Double.compare(number(row.cell(column)), first) == 0
                        && (row.cell(column - 1).isBlank()
                            || row.cell(column - 1).strip().equals("-")
                            || number(row.cell(column - 1)) >= 0)
                        && number(row.cell(column + 1)) < 0);
  }

  /** Moodle writes its language's decimal mark, and no separator of thousands. -1 for no number. */
  static double number(String cell) {
    String text = cell.strip();
    if (text.length() > 30 || !NUMBER.matcher(text).matches()) {
      return -1;
    }
    String plain = text.replaceAll("\\h", "").replaceAll("[,\\u066b]", ".");
    return Double.parseDouble(plain.replaceAll("\\.(?=.*\\.)", ""));
  }
}
