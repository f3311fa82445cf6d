package lockmark.download;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import lockmark.intake.Archives;
import lockmark.intake.FileNames;
import lockmark.intake.Format;
import lockmark.intake.Limits;
import lockmark.intake.Rejection;
import lockmark.intake.Upload;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.deflate64.Deflate64CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** A file or folder in an archive. Of a zip, only each file's place is kept in memory. */
final class PackedEntry implements DownloadEntry {
  private static final Limits TAR = new Limits(512 << 20, 8L << 30, 1_000_000);
  private static final int DEEPEST = 100;

  private interface Content {
    byte[] read() throws IOException;
  }

  private final String name;
  private final Map<String, PackedEntry> children = new TreeMap<>();
  private @Nullable Content content;

  private PackedEntry(String name) {
    this.name = name;
  }

  /** The archive as a folder. */
  static DownloadEntry root(Path archive, Format format) throws IOException, Rejection {
    PackedEntry root = new PackedEntry(String.valueOf(archive.getFileName()));
    if (format != Format.ZIP) {
      if (Files.size(archive) > TAR.keptBytes()) {
        throw Downloads.refusal(root.name + " is too large for a tar archive", "unpack it first");
      }
      for (Upload file :
          new Archives(TAR)
              .entries(new Upload(root.name, Files.readAllBytes(archive)), path -> true)) {
        root.add(file.path(), file::bytes);
      }
      return root;
    }
    try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
          throw Downloads.refusal(root.name + " needs a password", "unpack it first");
        }
        String path = path(entry).replace('\\', '/');
        if (!entry.isUnixSymlink()) {
          root.add(
              path,
              path.endsWith("/")
                  ? null
                  : new Zipped(
                      archive,
                      entry.getDataOffset(),
                      entry.getSize(),
                      entry.getMethod(),
                      entry.getCrc()));
        }
      }
    } catch (IOException | RuntimeException e) {
      throw Downloads.refusal(root.name + " is cut off or damaged", "download it again");
    }
    return root;
  }

  private static String path(ZipArchiveEntry entry) {
    if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
      return entry.getName();
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(entry.getRawName())).toString();
    } catch (CharacterCodingException e) {
      return new String(entry.getRawName(), Charset.forName("IBM437"));
    }
  }

  private void add(String path, @Nullable Content file) {
    PackedEntry entry = this;
    for (String part : FileNames.clean(path).split("/", DEEPEST)) {
      if (part.isEmpty() || DownloadEntry.isClutter(part)) {
        return;
      }
      entry = entry.children.computeIfAbsent(part, PackedEntry::new);
    }
    entry.content = file;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isFolder() {
    return content == null || !children.isEmpty();
  }

  @Override
  public List<DownloadEntry> children() {
    return List.copyOf(children.values());
  }

  @Override
  public InputStream open() throws IOException {
    return new ByteArrayInputStream(requireNonNull(content).read());
  }

  /** Read from its offset: opening the zip anew would cost each student the whole directory. */
  private record Zipped(Path archive, long offset, long size, int method, long crc)
      implements Content {
    @Override
    public byte[] read() throws IOException {
      Inflater inflater = new Inflater(true);
      try (InputStream raw = new java.io.BufferedInputStream(Files.newInputStream(archive))) {
        raw.skipNBytes(offset);
        InputStream in =
            switch (method) {
              case 0 -> raw;
              case 8 -> new InflaterInputStream(raw, inflater);
              case 9 -> new Deflate64CompressorInputStream(raw);
              case 12 -> new BZip2CompressorInputStream(raw);
              default ->
                  throw new IOException(
                      archive + " uses an unusual compression method; unpack it first");
            };
        int most = Limits.SUBMISSION.keptBytes() + 1;
        byte[] bytes = in.readNBytes((int) Math.min(size, most));
        CRC32 actual = new CRC32();
        actual.update(bytes);
        if (bytes.length < most && actual.getValue() != crc) {
          throw new IOException(archive + " is damaged or has changed; download it again");
        }
        return bytes;
      } finally {
        inflater.end();
      }
    }
  }
}
