package lockmark.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** A bundle as an archive, in which scripts are executable. */
public final class Packing {
  private Packing() {}

  public static boolean isScript(byte[] content) {
    return content.length > 1 && content[0] == '#' && content[1] == '!';
  }

  public static byte[] zip(Bundle bundle) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipArchiveOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
        var entry = new ZipArchiveEntry(file.getKey());
        entry.setUnixMode(mode(file.getValue()));
        zip.putArchiveEntry(entry);
        zip.write(file.getValue());
        zip.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  /**
   * A gzipped tar, with each jar's entries left uncompressed inside it. Compressed together, many
   * small classes take a third less room.
   */
  static byte[] solid(Bundle bundle) throws IOException {
    var opened = new Bundle();
    for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
      opened.add(
          file.getKey(),
          file.getKey().endsWith(".jar") ? inflated(file.getValue()) : file.getValue());
    }
    var bytes = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(bytes)) {
      gzip.write(tar(opened));
    }
    return bytes.toByteArray();
  }

  private static byte[] inflated(byte[] jar) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var in = new ZipInputStream(new ByteArrayInputStream(jar));
        var out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.NO_COMPRESSION);
      Set<String> names = new HashSet<>();
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (names.add(entry.getName())) {
          var copy = new ZipEntry(entry.getName());
          copy.setTime(entry.getTime());
          out.putNextEntry(copy);
          in.transferTo(out);
        }
      }
    }
    return bytes.toByteArray();
  }

  static byte[] tar(Bundle bundle) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(bytes, UTF_8.name())) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (Map.Entry<String, byte[]> file : bundle.files().entrySet()) {
        var entry = new TarArchiveEntry(file.getKey());
        entry.setMode(mode(file.getValue()));
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static int mode(byte[] content) {
    return isScript(content) ? 0100755 : 0100644;
  }
}
