package lockmark.intake;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads archives in memory. All that one instance reads counts against the same limits. */
public final class Archives {
  private static final int LONGEST_NAME = 4096;

  /** A tar's names and attributes are read whole, so the way to the next entry is kept short. */
  private static final int LONGEST_HEADER = Limits.MEGABYTE;

  private final Budget budget;

  public Archives(Limits limits) {
    this(new Budget(limits));
  }

  Archives(Budget budget) {
    this.budget = budget;
  }

  /**
   * The regular files of an archive, without links and clutter. Inner archives are not opened.
   *
   * @param wanted is asked about each {@linkplain FileNames#clean clean} path; the rest is not kept
   */
  public List<Upload> entries(Upload archive, Predicate<String> wanted) throws Rejection {
    String name = archive.path();
    Format format = Format.of(archive);
    if (format == null || !format.opens()) {
      throw Rejection.invalid(
          name + (format == null ? " is not an archive" : " is " + format.description()));
    }
    if (archive.bytes().length > budget.limits.keptBytes()) {
      throw Budget.tooLarge(name, budget.limits.keptBytes());
    }
    Predicate<String> taken =
        path ->
            !path.isEmpty()
                && path.length() <= LONGEST_NAME
                && !FileNames.isClutter(path)
                && wanted.test(path);
    try {
      return format == Format.ZIP ? zip(archive, taken) : stream(archive, format, taken);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The library meets damage with unchecked exceptions too, and recurses on chained headers.
      if (!budget.unpack(0)) {
        throw Budget.tooLarge(name + ", unpacked,", budget.limits.unpackedBytes());
      }
      throw Rejection.invalid(
          name + " cannot be read as " + format.description() + ": it is cut off or damaged");
    }
  }

  private List<Upload> zip(Upload archive, Predicate<String> wanted) throws IOException, Rejection {
    // Opening builds every entry at once. The margin is for those of archives stored inside.
    if (directoryRecords(archive.bytes()) > 4L * budget.limits.entries()) {
      throw budget.tooManyEntries();
    }
    List<Upload> files = new ArrayList<>();
    var channel = new SeekableInMemoryByteChannel(archive.bytes());
    try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        budget.countEntry();
        String name =
            entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? Decoder.name(entry.getRawName())
                : entry.getName();
        String path = FileNames.clean(name);
        if (entry.isDirectory()
            || name.endsWith("\\")
            || entry.isUnixSymlink()
            || !wanted.test(path)) {
          continue;
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
          throw Rejection.invalid(archive.path() + " is encrypted: it needs a password");
        }
        if (!Set.of(0, 1, 6, 8, 9, 12).contains(entry.getMethod())) {
          // The methods after bzip2 (LZMA, Zstandard, xz) need libraries of their own.
          throw Rejection.invalid(archive.path() + " uses an unusual compression method");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] bytes = budget.keep(in, archive.path() + ", unpacked,");
          CRC32 crc = new CRC32();
          crc.update(bytes);
          // Entries may overlap, so what they read is counted as well as what they give.
          if (!budget.unpack(Math.max(bytes.length, entry.getCompressedSize()))
              || crc.getValue() != entry.getCrc()) {
            throw new IOException("bad entry " + path);
          }
          files.add(new Upload(path, bytes));
        }
      }
    }
    return files;
  }

  private static int directoryRecords(byte[] zip) {
    int count = 0;
    for (int i = 0; i + 3 < zip.length; i++) {
      if (zip[i] == 'P' && zip[i + 1] == 'K' && zip[i + 2] == 1 && zip[i + 3] == 2) {
        count++;
      }
    }
    return count;
  }

  private List<Upload> stream(Upload archive, Format format, Predicate<String> wanted)
      throws IOException, Rejection {
    InputStream raw = new ByteArrayInputStream(archive.bytes());
    try (var in =
        new java.io.BufferedInputStream(
            switch (format) {
              case GZIP ->
                  GzipCompressorInputStream.builder()
                      .setInputStream(raw)
                      .setDecompressConcatenated(true)
                      .get();
              case BZIP2 -> new BZip2CompressorInputStream(raw, true);
              default -> raw;
            })) {
      in.mark(512);
      byte[] head = in.readNBytes(512);
      in.reset();
      String inner =
          FileNames.clean(archive.path()).replaceFirst("(?i)^(?:.*/)?(.*?)(\\.gz|\\.bz2)?$", "$1");
      Format content = Format.of(new Upload(inner, head));
      if (format == Format.TAR || content == Format.TAR) {
        return tar(new Metered(in), archive.path(), wanted);
      }
      return wanted.test(inner)
          ? List.of(new Upload(inner, budget.keep(in, archive.path() + ", unpacked,")))
          : List.of();
    }
  }

  private List<Upload> tar(Metered in, String name, Predicate<String> wanted)
      throws IOException, Rejection {
    List<Upload> files = new ArrayList<>();
    // Latin-1 keeps the bytes of a name, whatever their encoding.
    try (var tar = new TarArchiveInputStream(in, "ISO-8859-1")) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        budget.countEntry();
        in.allowed = Long.MAX_VALUE;
        String given = entry.getName();
        String path =
            FileNames.clean(
                given.chars().allMatch(c -> c < 256)
                    ? Decoder.name(given.getBytes(StandardCharsets.ISO_8859_1))
                    : given);
        boolean regular = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
        if (entry.isSparse() && !budget.unpack(Math.min(entry.getRealSize(), 1L << 50))) {
          throw new IOException("too large");
        } else if (regular && wanted.test(path)) {
          files.add(new Upload(path, budget.keep(tar, name + ", unpacked,")));
        } else {
          tar.transferTo(OutputStream.nullOutputStream());
        }
        in.allowed = LONGEST_HEADER;
      }
      // A compressor's checksum comes last.
      in.transferTo(OutputStream.nullOutputStream());
    }
    return files;
  }

  private final class Metered extends InputStream {
    private final InputStream in;
    private long allowed = LONGEST_HEADER;

    Metered(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = in.read(buffer, offset, length);
      allowed -= Math.max(0, count);
      if (!budget.unpack(Math.max(0, count)) || allowed < 0) {
        throw new IOException("too large");
      }
      return count;
    }
  }
}
