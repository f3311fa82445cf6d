package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Builds hand-ins in memory. */
public final class Packs {
  private Packs() {}

  public static Upload file(String path, String text) {
    return new Upload(path, text.getBytes(UTF_8));
  }

  public static Upload zip(String name, Charset names, Upload... files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes, names)) {
      for (Upload file : files) {
        out.putNextEntry(new ZipEntry(file.path()));
        out.write(file.bytes());
      }
    }
    return new Upload(name, bytes.toByteArray());
  }

  /** A file without content becomes a symbolic link. */
  public static Upload tar(String name, Upload... files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out =
        new TarArchiveOutputStream(
            name.endsWith(".tar") ? bytes : new GZIPOutputStream(bytes), "UTF-8")) {
      for (Upload file : files) {
        var entry = new TarArchiveEntry(file.path(), (byte) (file.bytes().length == 0 ? '2' : '0'));
        entry.setSize(file.bytes().length);
        entry.setModTime(0);
        out.putArchiveEntry(entry);
        out.write(file.bytes());
        out.closeArchiveEntry();
      }
    }
    return new Upload(name, bytes.toByteArray());
  }
}
