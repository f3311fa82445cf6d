package lockmark.download;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.intake.FileNames;
import lockmark.pipeline.HandIn;

/** A file or folder, on disk or in an archive. */
interface DownloadEntry {
  String name();

  boolean isFolder();

  /** Sorted by name, without links and clutter. */
  List<DownloadEntry> children() throws IOException;

  InputStream open() throws IOException;

  /** No platform writes a name this long, and its patterns would take quadratic time over one. */
  default Matcher match(Pattern pattern) {
    return pattern.matcher(name().length() > 1000 ? "" : name());
  }

  /** This entry as a whole submission. */
  default HandIn handIn() {
    return Gathering.handIn(Map.of(isFolder() ? "" : name(), this));
  }

  static boolean isClutter(String name) {
    return FileNames.isClutter(name) || name.matches("(?i)\\.DS_Store|Thumbs\\.db|desktop\\.ini");
  }
}
