package lockmark.gradebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  static byte[] workbook(Consumer<Workbook> fill) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var book = new Workbook(bytes, "test", "1.0")) {
      fill.accept(book);
    }
    return bytes.toByteArray();
  }

  static Worksheet roster(Workbook book, String title) {
    Worksheet sheet = book.newWorksheet(title);
    sheet.value(0, 0, "Concurrency, spring");
    sheet.value(2, 1, "Name");
    sheet.value(2, 2, "ID");
    sheet.value(3, 1, "Ayşe Yılmaz");
    sheet.value(3, 2, 120000000001L);
    sheet.value(4, 1, "Doe, Jane");
    sheet.value(4, 2, 42);
    sheet.style(4, 2).format("00000").set();
    sheet.value(4, 5, "a note beside the table");
    sheet.value(6, 1, "Total: 2");
    return sheet;
  }

  @Test
  void readsTheSheetThatHasTheColumnsAsItIsShown() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Name");
              roster(book, "Class");
              roster(book, "Last year").setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(RosterReader.read("r.xlsx", bytes).students())
        .containsExactly(
            new Roster.Row(4, new Person("120000000001", null, null, "Ayşe Yılmaz")),
            new Roster.Row(5, new Person("00042", null, null, "Doe, Jane")));
  }

  @Test
  void noSheetOfStudentsIsPassedOver() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              roster(book, "Monday");
              roster(book, "Friday");
            });
    assertThatThrownBy(() -> RosterReader.read("r.xlsx", bytes))
        .hasMessageContaining("'Monday' and 'Friday'");
  }

  @Test
  void whatIsNoWorkbookIsRefused() throws IOException {
    byte[] whole = workbook(book -> roster(book, "Class"));
    assertThatThrownBy(() -> RosterReader.read("r.xlsx", Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("damaged");
    byte[] old = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
    assertThatThrownBy(() -> RosterReader.read("r.xls", old)).hasMessageContaining("old .xls");
    var bomb = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bomb)) {
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 65; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> RosterReader.read("r.xlsx", bomb.toByteArray()))
        .hasMessageContaining("more than 64 MB");
  }
}
