package lockmark.gradebook;

import lockmark.text.Printable;

/**
 * A CSV file or a workbook cannot be used. The message names the file, the cause and, if any, the
 * line.
 */
public final class SheetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SheetException(String file, String cause) {
    super(Printable.of(file + ": " + cause));
  }

  SheetException(String file, int line, String cause) {
    this(file + ", line " + line, cause);
  }
}
