package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lockmark.intake.Decoder;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * A sheet's text. Of the legacy code pages, the one that spells the likeliest names wins: a list of
 * names is too short and too unlike prose for a statistical detector.
 *
 * @param guessed the code page, if the file is not Unicode
 */
record SheetText(String text, @Nullable String guessed) {
  private static final int MOST_WORDS = 1000;
  private static final int TRUST = 10;
  private static final Map<String, String> EAST_ASIAN =
      Map.of(
          "GB18030",
          "GB18030",
          "BIG5",
          "x-windows-950",
          "SHIFT_JIS",
          "windows-31j",
          "EUC-KR",
          "x-windows-949");
  private static final Pattern WORD = Pattern.compile("(?:[A-Za-z]|[^\\p{ASCII}\\h’–—“”€]){1,60}");

  static SheetText of(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    if (raw.indexOf(0) >= 0 || raw.startsWith("\357\273\277") || strictly(bytes, "UTF-8") != null) {
      return new SheetText(Decoder.text(bytes), null);
    }
    String best = mixed(bytes);
    String bestPage = "UTF-8 mixed with windows-1252";
    String damaged = new String(bytes, UTF_8);
    long whole = damaged.chars().filter(c -> c > 127 && c != '\ufffd').count();
    long stray = damaged.chars().filter(c -> c == '\ufffd').count();
    int least = whole >= stray ? Language.oddness(words(best), Language.ALL) : Integer.MAX_VALUE;
    String detected = detect(bytes);
    for (String page : Language.CODE_PAGES) {
      String text = strictly(bytes, page);
      if (text == null) {
        continue;
      }
      int oddness =
          Language.oddness(words(text), Language.savedIn(page))
              - (page.equals(detected) ? TRUST : 0);
      if (oddness < least) {
        least = oddness;
        best = text;
        bestPage = page;
      }
    }
    return new SheetText(Decoder.text(best.getBytes(UTF_8)), bestPage);
  }

  /** UTF-8 to which another editor has added bytes of its own. */
  private static String mixed(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    Charset western = Charset.forName("windows-1252");
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, western));
    }
    return out.flip().toString();
  }

  /** Any of the East Asian code pages can spell another's bytes, and there statistics do help. */
  private static String detect(byte[] bytes) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes);
    detector.dataEnd();
    return EAST_ASIAN.getOrDefault(String.valueOf(detector.getDetectedCharset()), "");
  }

  /** The end of a sentence that begins with the file's name. */
  Optional<String> warning() {
    List<String> words = guessed == null ? List.of() : words(text);
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "does not say how its letters are encoded, and was read as "
                + guessed
                + ". If '"
                + String.join("', '", words.subList(0, Math.min(3, words.size())))
                + "' is misspelt, save the file as .xlsx or \"CSV UTF-8\"");
  }

  /** Those that are not plain ASCII. */
  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(word -> word.chars().anyMatch(c -> c > 127))
        .limit(MOST_WORDS)
        .toList();
  }

  static @Nullable String strictly(byte[] bytes, String charset) {
    try {
      return Charset.isSupported(charset)
          ? Charset.forName(charset).newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
          : null;
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
