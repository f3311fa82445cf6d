package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** Reads a submission: one Java file, a folder or a zip archive. */
public final class Intake {
  private Intake() {}

  /** The Java files, sorted by path. Links inside a folder are not followed. */
  public static List<SourceFile> read(Path submission) throws Rejection, IOException {
    if (!Files.exists(submission)) {
      throw new NoSuchFileException(submission.toString());
    }
    String name = String.valueOf(submission.toAbsolutePath().normalize().getFileName());
    List<SourceFile> sources;
    if (Files.isDirectory(submission)) {
      sources = folder(submission.toRealPath());
    } else if (hasEnding(name, ".java")) {
      sources = List.of(decode(name, Files.readAllBytes(submission)));
    } else if (hasEnding(name, ".zip")) {
      sources = zip(submission, name);
    } else {
      throw invalid(name + " is not a .java file, a folder or a zip archive");
    }
    if (sources.isEmpty()) {
      throw invalid(name + " holds no .java file");
    }
    return sources.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  private static List<SourceFile> folder(Path root) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        String path = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (isSource(path) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          sources.add(decode(path, Files.readAllBytes(file)));
        }
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    return sources;
  }

  private static List<SourceFile> zip(Path archive, String name) throws IOException, Rejection {
    Map<String, SourceFile> sources = new HashMap<>();
    // Latin-1 decodes any name; entries that are marked as UTF-8 are still read as such.
    try (ZipFile zip = new ZipFile(archive.toFile(), StandardCharsets.ISO_8859_1)) {
      for (ZipEntry entry : zip.stream().toList()) {
        String path = entry.getName().replace('\\', '/');
        if (isSource(path)) {
          try (InputStream in = zip.getInputStream(entry)) {
            sources.put(path, decode(path, in.readAllBytes()));
          }
        }
      }
    } catch (ZipException | EOFException e) {
      throw invalid(name + " cannot be read as a zip archive: " + e.getMessage());
    }
    return List.copyOf(sources.values());
  }

  /** macOS keeps a file's metadata in a twin whose name starts with {@code ._}. */
  private static boolean isSource(String path) {
    return hasEnding(path, ".java") && !path.startsWith("._", path.lastIndexOf('/') + 1);
  }

  private static boolean hasEnding(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static SourceFile decode(String path, byte[] bytes) {
    String text = new String(bytes, UTF_8).replace("\r\n", "\n").replace('\r', '\n');
    return new SourceFile(path, text.startsWith("\uFEFF") ? text.substring(1) : text);
  }

  private static Rejection invalid(String message) {
    return new Rejection(Finding.of(Kind.INVALID_SUBMISSION, Stage.INTAKE, message));
  }
}
