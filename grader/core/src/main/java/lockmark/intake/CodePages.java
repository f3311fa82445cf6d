package lockmark.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Decodes what is not Unicode. A few comments are little for a detector to go on, so its guess only
 * breaks ties: the reading that gives the soundest Java wins. That settles whether a byte is a
 * backslash or the second half of a character.
 */
final class CodePages {
  private static final List<String> COMMON =
      List.of(
          "windows-1252",
          "GB18030",
          "windows-31j",
          "x-windows-950",
          "x-windows-949",
          "windows-1251");

  private CodePages() {}

  static String source(byte[] bytes) {
    List<String> readings = readings(bytes, COMMON);
    readings.add(new String(bytes, StandardCharsets.ISO_8859_1));
    // UTF-8 into which another editor has put a few bytes of its own.
    readings.add(new String(bytes, UTF_8));
    return Collections.min(readings, Comparator.comparingInt(text -> new Lexer(text).flaws()));
  }

  /** Code page 437 is the zip format's own, and has a character for every byte. */
  static String name(byte[] bytes) {
    List<String> readings = readings(bytes, List.of("IBM437"));
    return readings.isEmpty() ? new String(bytes, StandardCharsets.ISO_8859_1) : readings.get(0);
  }

  private static List<String> readings(byte[] bytes, List<String> fallbacks) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    List<String> readings = new ArrayList<>();
    Stream.concat(Stream.ofNullable(detector.getDetectedCharset()), fallbacks.stream())
        .filter(Charset::isSupported)
        .map(name -> Decoder.strictly(bytes, Charset.forName(name)))
        .filter(Objects::nonNull)
        .forEach(readings::add);
    return readings;
  }
}
