package lockmark.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import lockmark.fuzz.Fuzz;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Students choose part of each name in a download. */
class NamesFuzzTest {
  private static final List<String> NAMES =
      List.of(
          "doejane_LATE_4711_90210_Lock-1.java",
          "anon_aB3xZ_90600_A.java",
          "Jane Doe_12_assignsubmission_file_Lock.java",
          "Lab 1_jdoe_attempt_2026-03-02-09-00-00_Lock.java",
          "Lab 1_j_doe_attempt_2026-03-02-09-00-00.txt",
          "jdoe.tar.gz");
  private static final List<String> TOKENS =
      List.of(
          "_",
          "_1",
          "1",
          ".",
          ".a",
          "..",
          "-",
          " ",
          "\\",
          "\n",
          "é",
          "_attempt_",
          "a_",
          "CON",
          "=");

  private record Empty(String name) implements DownloadEntry {
    @Override
    public boolean isFolder() {
      return false;
    }

    @Override
    public List<DownloadEntry> children() {
      return List.of();
    }

    @Override
    public InputStream open() {
      return InputStream.nullInputStream();
    }
  }

  @Property(seed = "1", tries = 1000)
  void everyKeyIsAFolderOfItsOwnAndNoFileIsLostUnsaid(@ForAll Random random) {
    String model = NAMES.get(random.nextInt(NAMES.size()));
    List<DownloadEntry> entries =
        Stream.generate(() -> Fuzz.damage(model, TOKENS, random))
            .limit(3)
            .distinct()
            .<DownloadEntry>map(Empty::new)
            .toList();
    List<Download> readings =
        Fuzz.capped(
            IOException.class,
            () ->
                List.of(
                    Canvas.read(entries),
                    Moodle.read(entries),
                    Blackboard.read(entries),
                    PlainFolder.read(entries)));
    Path out = Path.of("out");
    for (Download download : readings) {
      assertThat(download.submissions())
          .extracting(one -> one.student().key().toLowerCase(Locale.ROOT))
          .doesNotHaveDuplicates()
          .allMatch(
              key -> out.equals(out.resolve(key).normalize().getParent()) && !key.startsWith("."));
      assertThat(download.submissions().isEmpty())
          .isEqualTo(download.unattributed().size() == entries.size());
    }
  }
}
