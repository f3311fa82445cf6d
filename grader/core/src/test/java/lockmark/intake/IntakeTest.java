package lockmark.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntakeTest {
  @TempDir Path folder;

  @Test
  void readsAFolderInOrderWithoutLinks() throws Exception {
    Path lone = Files.writeString(folder.resolve("b.java"), "\uFEFFé\r\n");
    Files.writeString(Files.createDirectory(folder.resolve("a")).resolve("A.java"), "a");
    Files.createSymbolicLink(folder.resolve("Link.java"), lone);
    assertThat(Intake.read(folder))
        .containsExactly(new SourceFile("a/A.java", "a"), new SourceFile("b.java", "é\n"));
    assertThat(Intake.read(lone)).extracting(SourceFile::path).containsExactly("b.java");
  }

  @Test
  void passesOverACopyOfLockmark() throws Exception {
    Upload[] files = {
      Packs.file("tool/assignments/families/base.yaml", "a"),
      Packs.file("tool/reference/tas-lock/TasLock.java", "a"),
      Packs.file("tool/Mine.java", "a"),
      Packs.file("assignments/Also.java", "a")
    };
    for (Upload file : files) {
      Files.createDirectories(folder.resolve(file.path()).getParent());
      Files.write(folder.resolve(file.path()), file.bytes());
    }
    List<SourceFile> own = Intake.read(folder);
    assertThat(own)
        .extracting(SourceFile::path)
        .containsExactly("assignments/Also.java", "tool/Mine.java");
    assertThat(Intake.read(List.of(Packs.tar("work.tgz", files)))).isEqualTo(own);
  }

  @Test
  void readsAZip() throws Exception {
    Path zip = folder.resolve("work.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (String name : List.of("src/A.java", "__MACOSX/src/._A.java", "notes.txt")) {
        out.putNextEntry(new ZipEntry(name));
        out.write('a');
      }
    }
    assertThat(Intake.read(zip)).containsExactly(new SourceFile("src/A.java", "a"));
  }

  @ParameterizedTest
  @CsvSource({"work.zip, cannot be read as a zip", "work.pdf, is not a .java file"})
  void refusesWhatItCannotRead(String name, String message) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "text");
    assertThatThrownBy(() -> Intake.read(file))
        .isInstanceOf(Rejection.class)
        .hasMessageContaining(message);
    assertThatThrownBy(() -> Intake.read(folder)).hasMessageContaining(name);
  }
}
