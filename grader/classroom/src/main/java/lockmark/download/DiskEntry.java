package lockmark.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import lockmark.pipeline.HandIn;

/** A file or folder on disk. */
record DiskEntry(Path path) implements DownloadEntry {
  @Override
  public String name() {
    return String.valueOf(path.getFileName());
  }

  @Override
  public boolean isFolder() {
    return Files.isDirectory(path);
  }

  @Override
  public List<DownloadEntry> children() throws IOException {
    return list(
        child ->
            !Files.isSymbolicLink(child)
                && (Files.isDirectory(child) || Files.isRegularFile(child)));
  }

  /** With links and special files, so that they can be reported. */
  List<DownloadEntry> everything() throws IOException {
    return list(child -> true);
  }

  private List<DownloadEntry> list(Predicate<Path> wanted) throws IOException {
    try (Stream<Path> children = Files.list(path)) {
      return children
          .filter(wanted)
          .<DownloadEntry>map(DiskEntry::new)
          .filter(child -> !DownloadEntry.isClutter(child.name()))
          .sorted(Comparator.comparing(DownloadEntry::name))
          .toList();
    }
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public HandIn handIn() {
    return HandIn.at(path);
  }
}
