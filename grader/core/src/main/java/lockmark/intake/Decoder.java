package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, whichever editor saved them. */
public final class Decoder {
  private Decoder() {}

  /** The text, without a byte-order mark and with {@code \n} for every line end. */
  public static String text(byte[] bytes) {
    Charset marked = unicodeForm(bytes);
    String text = marked != null ? new String(bytes, marked) : strictly(bytes, UTF_8);
    if (text == null) {
      text = CodePages.source(bytes);
    }
    text = text.replace("\r\n", "\n").replace('\r', '\n');
    if (text.indexOf('\n') < 0) {
      text = text.replace('\u0085', '\n').replace('\u2028', '\n').replace('\u2029', '\n');
    }
    // Some editors pad the end with zeros, or close it with Ctrl-Z.
    int end = text.length();
    while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
      end--;
    }
    int start = 0;
    while (start < end && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start, end);
  }

  static String name(byte[] bytes) {
    String name = strictly(bytes, UTF_8);
    return name != null ? name : CodePages.name(bytes);
  }

  /** Null if the bytes are not valid in the charset. */
  static @Nullable String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Known by a byte-order mark, or else by where the zeros of ASCII characters fall. */
  private static @Nullable Charset unicodeForm(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.startsWith("efbbbf")) {
      return UTF_8;
    } else if (head.equals("fffe0000") || (head.length() == 8 && head.endsWith("000000"))) {
      return Charset.forName("UTF-32LE");
    } else if (head.equals("0000feff") || head.startsWith("000000")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("fffe") || head.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    int[] zeros = new int[2];
    for (int i = 0; i + 1 < bytes.length; i += 2) {
      if ((bytes[i] == 0) != (bytes[i + 1] == 0)) {
        zeros[bytes[i] == 0 ? 0 : 1]++;
      }
    }
    if (Math.max(zeros[0], zeros[1]) <= Math.max(1, bytes.length / 16)) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }
}
