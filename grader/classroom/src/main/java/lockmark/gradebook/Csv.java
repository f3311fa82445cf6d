package lockmark.gradebook;

import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes CSV in which no cell can act as a formula. */
public final class Csv {
  private static final CsvMapper MAPPER =
      CsvMapper.builder().enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING).build();

  /** Also after a semicolon, since a spreadsheet in many countries starts a new cell there. */
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\h\"]*[=+@＝＋＠－-])");

  private Csv() {}

  public static String text(List<List<String>> rows) {
    return exactly(rows.stream().map(row -> row.stream().map(Csv::inert).toList()).toList());
  }

  /** With each cell as it is, for a file in which a changed cell would be imported as an edit. */
  static String exactly(List<List<String>> rows) {
    try {
      return MAPPER.writeValueAsString(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty for null. */
  public static String number(@Nullable Double value) {
    return value == null
        ? ""
        : BigDecimal.valueOf(value)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }

  static String inert(String cell) {
    String line = cell.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    // Moodle writes a lone hyphen for "never", and wants it back.
    return line.matches("-[\\d.]*") ? line : FORMULA.matcher(line).replaceAll("$1'");
  }
}
