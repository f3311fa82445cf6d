package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.intake.Decoder;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes a sheet. Of the legacy code pages, the one that spells the likeliest names wins. */
final class SheetText {
  private static final List<String> CODE_PAGES =
      List.of("windows-1250", "x-MacRoman", "IBM850", "windows-1251", "GB18030", "windows-31j");

  /** Symbols, capitals inside a word, a word in two scripts, and a pile of accents. */
  private static final Pattern UNLIKELY =
      Pattern.compile(
          "[^\\p{ASCII}\\p{L}\\h’–—“”€]|[ªºµƒˆˇ]|(?<=\\p{Ll})[\\p{Lu}&&\\P{ASCII}]"
              + "|(?<=\\p{IsLatin})[\\p{L}&&\\P{IsLatin}]|[\\p{L}&&\\P{IsLatin}](?=\\p{IsLatin})"
              + "|[\\p{IsLatin}&&\\P{ASCII}]{3}|(?<=\\p{L})[“”€](?=\\p{L})");

  private SheetText() {}

  static String of(byte[] bytes) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    if (raw.indexOf(0) >= 0 || raw.startsWith("\357\273\277") || strictly(bytes, "UTF-8") != null) {
      return Decoder.text(bytes);
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    String damaged = new String(bytes, UTF_8);
    String text =
        Stream.concat(Stream.of("windows-1252", detector.getDetectedCharset()), CODE_PAGES.stream())
            .filter(name -> name != null && Charset.isSupported(name))
            .flatMap(name -> Stream.ofNullable(strictly(bytes, name)))
            // UTF-8 with a stray byte is still best read as UTF-8.
            .flatMap(reading -> Stream.of(reading, damaged))
            .min(Comparator.comparingLong(reading -> UNLIKELY.matcher(reading).results().count()))
            .orElse(raw);
    return Decoder.text(text.getBytes(UTF_8));
  }

  private static @Nullable String strictly(byte[] bytes, String charset) {
    try {
      return Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
