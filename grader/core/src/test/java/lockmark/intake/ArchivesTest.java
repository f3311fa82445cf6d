package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.intake.Packs.file;
import static lockmark.intake.Packs.tar;
import static lockmark.intake.Packs.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import lockmark.protocol.result.Kind;
import org.junit.jupiter.api.Test;

class ArchivesTest {
  private static final Upload LOCK = file("src/Lock.JAVA", "class Lock {}");

  @Test
  void readsEveryKindAndOneInsideAnother() throws Exception {
    for (Upload archive :
        List.of(
            zip("a.ZIP", UTF_8, LOCK),
            zip("a.jar", UTF_8, LOCK),
            tar("a.tar", LOCK),
            tar("a.tar.gz", LOCK),
            tar("a.tgz", LOCK))) {
      assertThat(Intake.read(List.of(archive)))
          .containsExactly(new SourceFile(LOCK.path(), "class Lock {}"));
      assertThat(paths(zip("download", UTF_8, archive)))
          .containsExactly(archive.path() + "/" + LOCK.path());
    }
  }

  @Test
  void mendsNamesAndLeavesOutLinksAndClutter() throws Exception {
    assertThat(
            paths(
                zip(
                    "a.zip",
                    Charset.forName("IBM437"),
                    file("..\\..\\x\\A.java", "a"),
                    file("/Übung/B.java", "b"),
                    file(".history/A_1.java", "a"))))
        .hasSize(2)
        .contains("x/A.java")
        .anyMatch(path -> path.endsWith("bung/B.java"));
    assertThat(paths(tar("a.tar", file("Link.java", ""), file("é/A.java", "a"))))
        .containsExactly("é/A.java");
  }

  @Test
  void namesWhatCannotBeGraded() throws Exception {
    byte[] whole = zip("a.zip", UTF_8, LOCK).bytes();
    refused(new Upload("a.zip", Arrays.copyOf(whole, 60)), "cut off");
    refused(new Upload("a.tgz", Arrays.copyOf(tar("a.tgz", LOCK).bytes(), 60)), "cut off");
    whole[new String(whole, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 8] |= 1;
    refused(new Upload("a.zip", whole), "encrypted");
    refused(file("a.zip", "Rar!"), "a rar archive");
    refused(file("Lock.java", "{\\rtf1"), "rich-text");
    refused(file("Lock.java", "\n"), "is empty");
    refused(zip("a.docx", UTF_8, file("a.xml", "a")), "office document");
    refused(zip("a.zip", UTF_8, file("report.pdf", "%PDF-")), "only a PDF document (report.pdf)");
  }

  @Test
  void keepsToTheLimits() throws Exception {
    Upload nested = LOCK;
    for (int i = 0; i < 5; i++) {
      nested = zip("a.zip", UTF_8, nested);
    }
    refused(nested, "nested more than 4");
    Upload big = new Upload("Big.java", new byte[3 << 20]);
    refused(zip("a.zip", UTF_8, big), "more than 1 MB");
    Limits small = new Limits(1 << 20, 2 << 20, 1);
    assertThatThrownBy(() -> new Archives(small).entries(zip("a.zip", UTF_8, big), path -> true))
        .hasMessageContaining("more than 1 MB");
    assertThatThrownBy(() -> new Archives(small).entries(tar("a.tgz", big), path -> false))
        .hasMessageContaining("more than 2 MB");
    assertThatThrownBy(
            () -> new Archives(small).entries(zip("a.zip", UTF_8, LOCK, big), path -> false))
        .hasMessageContaining("entries");
  }

  private static List<String> paths(Upload upload) throws Rejection {
    return Intake.read(List.of(upload)).stream().map(SourceFile::path).toList();
  }

  private static void refused(Upload upload, String cause) {
    assertThatThrownBy(() -> paths(upload))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            Rejection.class,
            e -> {
              assertThat(e.findings().get(0).kind()).isEqualTo(Kind.INVALID_SUBMISSION);
              assertThat(e.findings().get(0).hint()).contains("hand in");
            });
  }
}
