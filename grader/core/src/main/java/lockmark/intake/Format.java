package lockmark.intake;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file that are not source text. */
@SuppressWarnings("ImmutableEnumChecker") // Its fields are private and never written to.
public enum Format {
  ZIP("a zip archive", 0, "PK\3\4", "zip jar"),
  GZIP("a gzip archive", 0, "\037\213", "gz tgz"),
  BZIP2("a bzip2 archive", 4, "1AY&SY", "bz2 tbz2"),
  TAR("a tar archive", 257, "ustar", "tar"),
  RAR("a rar archive", 0, "Rar!", "rar"),
  SEVEN_ZIP("a 7z archive", 0, "7z\274\257", "7z"),
  XZ("an xz archive", 0, "\3757zXZ", "xz txz"),
  PDF("a PDF document", 0, "%PDF-", "pdf"),
  RTF("a rich-text document", 0, "{\\rtf", "rtf"),
  OFFICE("an office document", 0, "\320\317\021\340", "doc docx odt pages pptx xlsx"),
  IMAGE("a picture", 0, "\211PNG", "png jpg jpeg heic"),
  CLASS("a compiled class", 0, "\312\376\272\276", "class");

  private final String description;
  private final int offset;
  private final byte[] magic;
  private final List<String> endings;

  Format(String description, int offset, String magic, String endings) {
    this.description = description;
    this.offset = offset;
    this.magic = magic.getBytes(StandardCharsets.ISO_8859_1);
    this.endings = List.of(endings.split(" "));
  }

  /** What a file is. Content counts before name, except that office documents are zips too. */
  public static @Nullable Format of(Upload file) {
    Format named = byName(file.path());
    byte[] bytes = file.bytes();
    for (Format format : values()) {
      int end = format.offset + format.magic.length;
      if (end <= bytes.length
          && Arrays.equals(bytes, format.offset, end, format.magic, 0, format.magic.length)
          // A tar header pads with zeros; source text may have any word at that place.
          && (format != TAR || bytes[format.offset - 1] == 0)) {
        return format == ZIP && named == OFFICE ? OFFICE : format;
      }
    }
    return named;
  }

  public static @Nullable Format byName(String path) {
    String ending = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.endings.contains(ending)) {
        return format;
      }
    }
    return null;
  }

  /** Whether {@link Archives} can open it. */
  public boolean opens() {
    return this == ZIP || this == GZIP || this == BZIP2 || this == TAR;
  }

  public String description() {
    return description;
  }
}
