package lockmark.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import lockmark.intake.Format;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import org.jspecify.annotations.Nullable;

/** Recognises the layout of what a class handed in. */
public final class Downloads {
  private static final int MOST_WRAPPERS = 4;

  private Downloads() {}

  /** Reads a folder or an archive. The submissions' own files are left until they are asked for. */
  public static Download read(Path path) throws IOException, Rejection {
    Path real = path.toRealPath();
    boolean packed = !Files.isDirectory(real);
    DownloadEntry root = packed ? archive(real) : new DiskEntry(real);
    DownloadEntry level = root;
    for (int depth = 0; level != null && depth <= MOST_WRAPPERS; depth++) {
      List<DownloadEntry> entries = entries(level);
      Download download = ofPlatform(entries);
      if (download != null) {
        return download;
      }
      level = entries.size() == 1 ? inside(entries.get(0)) : null;
    }
    List<DownloadEntry> entries = entries(root);
    // On disk, a lone folder is a class of one unless its name says otherwise.
    if (entries.size() == 1
        && entries.get(0).isFolder()
        && (packed || entries.get(0).name().endsWith("submissions"))) {
      entries = entries(entries.get(0));
    }
    Download download = PlainFolder.read(entries);
    if (download.submissions().isEmpty()) {
      throw refusal(
          root.name() + " holds no submission",
          "give a folder with a folder, .java file or archive for each student, or a platform's bulk download");
    }
    return download;
  }

  private static List<DownloadEntry> entries(DownloadEntry folder) throws IOException {
    return folder instanceof DiskEntry disk ? disk.everything() : folder.children();
  }

  private static @Nullable DownloadEntry inside(DownloadEntry entry) {
    if (entry.isFolder()) {
      return entry;
    }
    try {
      return entry instanceof DiskEntry disk ? archive(disk.path()) : null;
    } catch (IOException | Rejection e) {
      // Then it is one student's file, and grading it says what is wrong.
      return null;
    }
  }

  private static @Nullable Download ofPlatform(List<DownloadEntry> entries)
      throws IOException, Rejection {
    Download best = GradescopeDownload.read(entries);
    for (Download other :
        List.of(Moodle.read(entries), Blackboard.read(entries), Canvas.read(entries))) {
      if (other.unattributed().size() < best.unattributed().size()
          && !other.submissions().isEmpty()) {
        best = other;
      }
    }
    // One student's oddly named file does not turn a plain folder into a download.
    Set<String> strays = Set.copyOf(best.unattributed());
    long others =
        entries.stream()
            .filter(entry -> strays.contains(entry.name()) && PlainFolder.isSubmission(entry))
            .count();
    return best.submissions().isEmpty() || others > best.submissions().size() ? null : best;
  }

  private static DownloadEntry archive(Path file) throws IOException, Rejection {
    String name = String.valueOf(file.getFileName());
    Format format = null;
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        format = Format.of(new Upload(name, in.readNBytes(512)));
      }
    }
    if (format == null || !format.opens()) {
      throw refusal(
          name
              + " is "
              + (format == null ? "neither a folder nor an archive" : format.description()),
          "give the class as a folder, or as a zip or tar archive");
    }
    return PackedEntry.root(file, format);
  }

  static Rejection refusal(String cause, String hint) {
    return new Rejection(Finding.of(Kind.INVALID_SUBMISSION, Stage.INTAKE, cause).withHint(hint));
  }
}
