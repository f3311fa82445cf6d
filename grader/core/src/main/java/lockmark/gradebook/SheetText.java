package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lockmark.intake.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's text. Of the legacy code pages, the one that spells the likeliest names wins: a list of
 * names is too short and too unlike prose for a statistical detector.
 *
 * @param guessed the code page, if the file is not Unicode
 */
record SheetText(String text, @Nullable String guessed) {
  private static final int MOST_WORDS = 1000;
  private static final Pattern WORD = Pattern.compile("(?:[A-Za-z]|[^\\p{ASCII}\\h’–—“”€]){1,60}");

  static SheetText of(byte[] bytes) {
    String raw = new String(bytes, ISO_8859_1);
    if (raw.indexOf(0) >= 0 || raw.startsWith("\357\273\277") || strictly(bytes, "UTF-8") != null) {
      return new SheetText(Decoder.text(bytes), null);
    }
    // UTF-8 with a stray byte is still best read as UTF-8.
    String best = new String(bytes, UTF_8);
    String bestPage = "UTF-8";
    long whole = best.chars().filter(c -> c > 127 && c != '\ufffd').count();
    long stray = best.chars().filter(c -> c == '\ufffd').count();
    int least = whole >= stray ? Language.oddness(words(best), Language.ALL) : Integer.MAX_VALUE;
    for (String page : Language.CODE_PAGES) {
      String text = strictly(bytes, page);
      int oddness = text == null ? least : Language.oddness(words(text), Language.savedIn(page));
      if (text != null && oddness < least) {
        least = oddness;
        best = text;
        bestPage = page;
      }
    }
    return new SheetText(Decoder.text(best.getBytes(UTF_8)), bestPage);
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
