package lockmark.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lockmark.gradebook.Student;
import lockmark.intake.Packs;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadsTest {
  enum Form {
    FOLDER,
    ZIP,
    WRAPPED_ZIP,
    TAR
  }

  @TempDir Path dir;

  @ParameterizedTest
  @EnumSource
  void folderOfStudents(Form form) throws Exception {
    Download download =
        read(
            form,
            "Ann Lee/src/A.java",
            "ann",
            "bob.java",
            "bob",
            "cy.pdf",
            "%PDF-",
            "lab-dee/.git/Old.java",
            "old",
            "lab-dee/A.java",
            "dee",
            "README.md",
            "notes",
            ".DS_Store",
            "x");
    assertThat(download.layout()).isEqualTo("folder");
    assertThat(lines(download))
        .containsExactly(
            "Ann Lee|Ann Lee|null|src/A.java=ann",
            "bob|bob|null|bob.java=bob",
            "cy|cy|null|refused",
            "lab-dee|lab-dee|null|A.java=dee");
    assertThat(download.unattributed()).containsExactly("README.md");
  }

  @Test
  void aReportBesideTheCodeIsNoSecondStudent() throws Exception {
    assertThat(
            lines(
                read(
                    Form.ZIP,
                    "ann/A.java",
                    "1",
                    "ann.pdf",
                    "%PDF-",
                    "bo.java",
                    "2",
                    "bo.docx",
                    "")))
        .containsExactly("ann|ann|null|A.java=1", "bo|bo|null|bo.java=2");
  }

  @Test
  void canvasKeepsWhatWasThereOnTime() throws Exception {
    Download download =
        read(
            Form.ZIP,
            "doe_47_900_A.java",
            "old",
            "doe_47_901_B.java",
            "b",
            "doe_LATE_47_950_A-1.java",
            "new");
    List<Submitted.Attempt> attempts = download.submissions().get(0).attempts();
    assertThat(attempts).extracting(Submitted.Attempt::late).containsExactly(true, false);
    assertThat(attempts.get(0).handIn().read())
        .extracting(f -> f.text().strip())
        .containsExactly("new", "b");
    assertThat(attempts.get(1).handIn().read())
        .extracting(f -> f.text().strip())
        .containsExactly("old", "b");
  }

  @Test
  void aChangedNameMakesNoSecondStudentOnGradescope() throws Exception {
    Download download =
        read(
            Form.ZIP,
            "submission_metadata.yml",
            """
            submission_1: {submitters: [{name: Ann Lee, sid: 7, email: al@a.edu}], created_at: '1'}
            submission_2: {submitters: [{name: Ann Kim, sid: 7, email: AL@a.edu}], created_at: '2'}
            """,
            "submission_1/A.java",
            "old",
            "submission_2/A.java",
            "new");
    assertThat(lines(download)).containsExactly("ann-kim-7|Ann Kim|7|A.java=new");
    assertThat(download.submissions().get(0).attempts()).hasSize(2);
  }

  @Test
  void keysAreSafeAndDistinct() throws Exception {
    Download download =
        read(
            Form.ZIP,
            "ann/A.java",
            "1",
            "Ann/A.java",
            "2",
            "ann.java",
            "3",
            "index.html/A.java",
            "4",
            "con/A.java",
            "5",
            "=a*b/A.java",
            "6");
    assertThat(download.submissions())
        .extracting(one -> one.student().key().toLowerCase(Locale.ROOT))
        .hasSize(6)
        .doesNotHaveDuplicates()
        .doesNotContain("index.html", "con")
        .allMatch(key -> key.matches("\\w[\\w.-]*"));
  }

  @ParameterizedTest
  @EnumSource
  void canvas(Form form) throws Exception {
    Download download =
        read(
            form,
            "doejane_LATE_4711_90210_Lock.java",
            "old",
            "doejane_LATE_4711_90300_Lock-1.java",
            "new",
            "doejane_LATE_4711_90301_Node.java",
            "node",
            "doejane_4712_90400_1_Lock.java",
            "other",
            "leeann_13_text.html",
            "hi",
            "team_2_5000_90500_A.java",
            "team",
            "LATE_anon_aB3xZ_90600_A.java",
            "anon",
            "Stray.java",
            "x");
    assertThat(download.layout()).isEqualTo("Canvas");
    assertThat(lines(download))
        .containsExactly(
            "anon-aB3xZ|anon|anon_aB3xZ|late|A.java=anon",
            "doejane-4711|doejane|4711|late|Lock-1.java=new|Node.java=node",
            "doejane-4712|doejane|4712|1_Lock.java=other",
            "leeann-13|leeann|13|refused",
            "team-2-5000|team_2|5000|A.java=team");
    assertThat(download.unattributed()).containsExactly("Stray.java");
  }

  @Test
  void oneOddNameDoesNotMakeACanvasDownload() throws Exception {
    assertThat(
            read(Form.FOLDER, "ann_1_2_lock.java", "a", "bob.java", "b", "cy/A.java", "c")
                .submissions())
        .hasSize(3);
  }

  @ParameterizedTest
  @EnumSource
  void moodle(Form form) throws Exception {
    Download download =
        read(
            form,
            "Jane Doe_11_assignsubmission_file/src/A.java",
            "new",
            "Jane Doe_11_assignsubmission_onlinetext/onlinetext.html",
            "hi",
            "Jane Doe_12_assignsubmission_file_/A.java",
            "old",
            "Ann Lee_13_assignsubmission_file_A.java",
            "flat",
            "Bo Li_14_assignsubmission_file/essay.pdf",
            "%PDF-");
    assertThat(download.layout()).isEqualTo("Moodle");
    assertThat(lines(download))
        .containsExactly(
            "ann-lee-13|Ann Lee|Participant 13|A.java=flat",
            "bo-li-14|Bo Li|Participant 14|refused",
            "jane-doe-11|Jane Doe|Participant 11|src/A.java=new",
            "jane-doe-12|Jane Doe|Participant 12|A.java=old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "IBM437"})
  void accentsAndInnerArchives(String names) throws Exception {
    byte[] inner = Packs.zip("a.zip", UTF_8, Packs.file("A.java", "in")).bytes();
    Upload zip =
        Packs.zip(
            "all.zip",
            Charset.forName(names),
            new Upload("José Müller_7_assignsubmission_file/a.zip", inner));
    Files.write(dir.resolve("all.zip"), zip.bytes());
    assertThat(lines(Downloads.read(dir)))
        .containsExactly("jose-muller-7|José Müller|Participant 7|A.java=in");
  }

  @ParameterizedTest
  @EnumSource
  void blackboard(Form form) throws Exception {
    String last = "Lab_1 locks_jdoe_attempt_2026-03-02-09-00-00";
    Download download =
        read(
            form,
            "Lab_1 locks_jdoe_attempt_2026-03-01-10-00-00_Old.java",
            "old",
            "a1b2.java",
            "new",
            last + ".txt",
            "Name: Zoë Doe (jdoe)\r\n\r\nFiles:\r\n\tOriginal filename: Lock.java\r\n\tFilename: a1b2.java\r\n",
            "Lab_1 locks_a_lee_attempt_2026-03-01-10-00-00_My_Lock.java",
            "ann");
    assertThat(download.layout()).isEqualTo("Blackboard");
    assertThat(lines(download))
        .containsExactly("a_lee|a_lee|a_lee|My_Lock.java=ann", "jdoe|Zoë Doe|jdoe|Lock.java=new");
    assertThat(download.unattributed()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void gradescope(Form form) throws Exception {
    String metadata =
        """
        ---
        submission_2:
          :submitters:
          - :name: Zoë Doe
            :sid: 0012
          - :name: Ann Lee
            :sid:
            :email: ann@example.edu
          :created_at: 2026-04-26 17:34:00.861687000 Z
          :results: {tests: [{name: x}]}
        submission_1:
          :submitters:
          - {":name": Zoë Doe, ":sid": '0012'}
          :created_at: 2026-04-25 17:34:00.000000000 Z
        """;
    Download download =
        read(
            form,
            "export/submission_metadata.yml",
            metadata,
            "export/submission_1/A.java",
            "old",
            "export/submission_2/A.java",
            "new",
            "export/submission_3/A.java",
            "whose");
    assertThat(download.layout()).isEqualTo("Gradescope");
    assertThat(lines(download))
        .containsExactly(
            "ann-lee-ann@example.edu|Ann Lee|ann@example.edu|A.java=new",
            "zoe-doe-0012|Zoë Doe|0012|A.java=new");
    assertThat(download.unattributed()).containsExactly("submission_3");
  }

  @Test
  void saysWhatIsNoDownload() throws Exception {
    assertThatThrownBy(() -> Downloads.read(dir)).hasMessageContaining("holds no submission");
    Path cut = Files.writeString(dir.resolve("cut.zip"), "PK\3\4 and no more");
    assertThatThrownBy(() -> Downloads.read(cut))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void filesAreReadLateAndDamageIsNotTheStudents() throws Exception {
    Download download = read(Form.ZIP, "ann/A.java", "ann", "bob/A.java", "bob");
    Files.write(dir.resolve("all.zip"), new byte[500]);
    assertThatThrownBy(() -> download.submissions().get(0).attempts().get(0).handIn().read())
        .isInstanceOf(IOException.class);
  }

  private Download read(Form form, String... pathsAndTexts) throws Exception {
    Upload[] files = new Upload[pathsAndTexts.length / 2];
    Arrays.setAll(
        files,
        i ->
            Packs.file(
                (form == Form.WRAPPED_ZIP ? "all/" : "") + pathsAndTexts[2 * i],
                pathsAndTexts[2 * i + 1]));
    if (form != Form.FOLDER) {
      Upload archive =
          form == Form.TAR ? Packs.tar("all.tgz", files) : Packs.zip("all.zip", UTF_8, files);
      return Downloads.read(Files.write(dir.resolve(archive.path()), archive.bytes()));
    }
    for (Upload file : files) {
      Files.createDirectories(dir.resolve(file.path()).getParent());
      Files.write(dir.resolve(file.path()), file.bytes());
    }
    return Downloads.read(dir);
  }

  private static List<String> lines(Download download) throws IOException {
    List<String> lines = new ArrayList<>();
    for (Submitted one : download.submissions()) {
      String files;
      try {
        files =
            one.attempts().get(0).handIn().read().stream()
                .map(file -> file.path() + "=" + file.text().strip())
                .collect(joining("|"));
      } catch (Rejection e) {
        files = "refused";
      }
      Student student = one.student();
      lines.add(
          student.key()
              + "|"
              + student.name()
              + "|"
              + student.id()
              + (one.attempts().get(0).late() ? "|late|" : "|")
              + files);
    }
    return lines;
  }
}
