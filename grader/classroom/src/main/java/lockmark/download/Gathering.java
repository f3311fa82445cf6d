package lockmark.download;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lockmark.intake.Format;
import lockmark.intake.Intake;
import lockmark.intake.Limits;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import lockmark.pipeline.HandIn;

/** Reads the entries of one student, leaving out the content of what cannot hold Java. */
final class Gathering {
  private final List<Upload> uploads = new ArrayList<>();
  private int room = Limits.SUBMISSION.keptBytes();

  private Gathering() {}

  /** The entries are given by the path that the student knows them under; "" is the top. */
  static HandIn handIn(Map<String, DownloadEntry> entries) {
    return () -> {
      Gathering gathering = new Gathering();
      for (Map.Entry<String, DownloadEntry> entry : entries.entrySet()) {
        gathering.add(entry.getKey(), entry.getValue(), true);
      }
      return Intake.read(gathering.uploads);
    };
  }

  static boolean mayHoldJava(String name) {
    Format format = Format.byName(name);
    return format == null ? name.matches("(?is).*\\.java(\\.txt)?") : format.opens();
  }

  private void add(String path, DownloadEntry entry, boolean top) throws IOException, Rejection {
    if (uploads.size() > Limits.SUBMISSION.entries()) {
      return; // Intake refuses that many.
    }
    if (entry.isFolder()) {
      for (DownloadEntry child : entry.children()) {
        add(path + "/" + child.name(), child, false);
      }
    } else if (mayHoldJava(path) || (top && Format.byName(path) == null)) {
      try (InputStream in = entry.open()) {
        byte[] bytes = in.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          throw Downloads.refusal(
              "the submission takes more than " + (Limits.SUBMISSION.keptBytes() >> 20) + " MB",
              "hand in only the .java files that the solution needs");
        }
        uploads.add(new Upload(path, bytes));
      }
    } else {
      // The name is enough for Intake to say what was handed in instead.
      uploads.add(new Upload(path, new byte[0]));
    }
  }
}
