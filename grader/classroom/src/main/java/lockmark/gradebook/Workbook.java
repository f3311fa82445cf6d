package lockmark.gradebook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the visible sheets of an .xlsx workbook, with each cell as a spreadsheet shows it. */
final class Workbook {
  private static final int MOST_UNPACKED = 64 << 20;
  private static final int MOST_CELLS = 4_000_000;

  /** What a spreadsheet itself keeps of a number; the further digits come from binary fractions. */
  private static final MathContext PRECISION = new MathContext(15);

  private Workbook() {}

  static List<Sheet.Reading> read(String file, byte[] bytes) {
    try {
      requireWhole(file, bytes);
      try (ReadableWorkbook book = open(bytes)) {
        return sheets(file, book);
      }
    } catch (SheetException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new SheetException(
          file, "it is damaged, or is not an .xlsx workbook; save the table as .xlsx or CSV");
    }
  }

  private static ReadableWorkbook open(byte[] bytes) throws IOException {
    try {
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true));
    } catch (ExcelReaderException e) {
      // Some programs write no styles, and the library then cannot be asked for formats.
      return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }
  }

  /** The library checks neither how far a part unpacks, nor its checksum. */
  private static void requireWhole(String file, byte[] bytes) throws IOException {
    long room = MOST_UNPACKED;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      byte[] buffer = new byte[8192];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        CRC32 sum = new CRC32();
        try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
          for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            room -= read;
            if (room < 0) {
              throw new SheetException(file, "it unpacks to more than 64 MB; save it as CSV");
            }
          }
        }
        if (sum.getValue() != entry.getCrc()) {
          throw new IOException("the checksum of " + entry.getName() + " is wrong");
        }
      }
    }
  }

  private static List<Sheet.Reading> sheets(String file, ReadableWorkbook book) throws IOException {
    List<Sheet.Reading> readings = new ArrayList<>();
    long cells = 0;
    for (var sheet :
        book.getSheets().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList()) {
      List<Sheet.Row> rows = new ArrayList<>();
      try (Stream<Row> stream = sheet.openStream()) {
        for (var each = stream.iterator(); each.hasNext(); ) {
          Row row = each.next();
          cells += row.getCellCount();
          if (cells > MOST_CELLS) {
            throw new SheetException(file, "it has more than 4 million cells; save it as CSV");
          }
          var read = Sheet.Row.trimmed(row.getRowNum(), row.stream().map(Workbook::text).toList());
          if (read.width() > 0) {
            rows.add(read);
          }
        }
      }
      readings.add(new Sheet.Reading(sheet.getName(), Sheet.NO_SEPARATOR, rows, 0));
    }
    return readings;
  }

  /** A date or a percentage stays one, so that it is not taken for a number of points. */
  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal stored) || Math.abs(stored.scale()) > 400) {
      // A formula that no spreadsheet has worked out yet has no value.
      return cell.getValue() == null && cell.getFormula() != null
          ? "=" + cell.getFormula()
          : cell.getText();
    }
    String format =
        cell.getDataFormatString() == null
            ? ""
            : cell.getDataFormatString().replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.|(?i)general", "");
    BigDecimal number = stored.scale() > 0 ? stored.round(PRECISION) : stored;
    if (format.contains("%")) {
      return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    } else if (format.matches("(?is).*[dmyh].*") && number.abs().doubleValue() < 3e6) {
      return cell.asDate().toLocalDate().toString();
    }
    String plain = number.stripTrailingZeros().toPlainString();
    return format.matches("0+") && plain.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
        : plain;
  }
}
