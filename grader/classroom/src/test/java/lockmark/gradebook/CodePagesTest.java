package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-16,José Müller",
    "UTF-16LE,José Müller",
    "windows-1252,José Müller",
    "windows-1252,Søren Kjær/João Gonçalves/Hélène Lefèvre/Iñaki Núñez/Niccolò Rè/Zoë O’Brien",
    "windows-1252,Þór Guðmundsson/Sigríður Jónsdóttir",
    "windows-1252,Bjørn Sæther",
    "x-MacRoman,José Müller",
    "IBM850,José Müller/Jürgen Größer",
    "windows-1254,Ayşe Yılmaz",
    "windows-1254,Ali Doğan",
    "windows-1254,İpek Kaya",
    "windows-1254,Can Aydın",
    "windows-1254,ÇAĞRI ŞAHİN",
    "windows-1254,Şükrü Öztürk/Gül Işık/José García",
    "windows-1250,Łukasz Wałęsa",
    "windows-1250,Antonín Dvořák",
    "windows-1250,Jan Černý",
    "windows-1250,Pál Erdős",
    "windows-1250,Ana Petrović",
    "windows-1250,Ştefan Băsescu/Ioana Ţurcanu",
    "ISO-8859-2,Michał Śląski/Joanna Dąbrowska",
    "windows-1257,Jānis Bērziņš/Līga Kalniņa",
    "windows-1257,Eglė Žukauskaitė/Šarūnas Jankauskas",
    "windows-1251,Иван Петров",
    "windows-1251,Олексій Шевченко",
    "KOI8-R,Иван Петров/Мария Смирнова",
    "windows-1253,Γιώργος Παπαδόπουλος",
    "windows-1255,דוד כהן/שרה לוי",
    "windows-1256,محمد علي/فاطمة حسن",
    "x-windows-874,สมชาย ใจดี/สุดา แสงทอง",
    "GBK,王小明",
    "GBK,张伟/刘洋/陈静",
    "Big5,陳大文/林美玲",
    "Shift_JIS,山田 太郎/佐藤 花子",
    "EUC-KR,김민준/이서연"
  })
  void namesComeOutAsTheyWereTyped(String charset, String names) {
    String text = "name\r\n" + names.replace("/", "\r\n");
    Roster roster = RosterReader.read("r.csv", text.getBytes(Charset.forName(charset)));
    assertThat(roster.students())
        .extracting(row -> row.person().name())
        .containsExactly(names.split("/"));
    assertThat(roster.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
  }

  @Test
  void aGuessIsPointedOut() {
    byte[] bytes = "name\nAyşe Yılmaz".getBytes(Charset.forName("windows-1254"));
    assertThat(RosterReader.read("r.csv", bytes).warnings().get(0))
        .contains("r.csv", "windows-1254", "'Ayşe', 'Yılmaz'", "CSV UTF-8");
  }

  @Test
  void aStrayByteSpoilsNoOtherName() {
    byte[] bytes = "name\nZoë Müller\nRen?".getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThat(RosterReader.read("r.csv", bytes).students())
        .extracting(row -> row.person().name())
        .containsExactly("Zoë Müller", "René");
  }
}
