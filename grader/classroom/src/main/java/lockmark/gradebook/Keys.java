package lockmark.gradebook;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out students' keys, each of them once. */
public final class Keys {
  private static final int LONGEST = 80;
  private static final Pattern SAFE =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N} _.,'()@+&-]*(?<![ .])");

  /** Windows' devices, and names like those of the files that lie beside students' folders. */
  private static final Pattern RESERVED =
      Pattern.compile(
          "(?i)(con|prn|aux|nul|com\\d|lpt\\d) *(\\..*)?|.*\\.(html|csv|json|tmp|lock)");

  private final Set<String> taken = new HashSet<>();

  /**
   * The wanted key, if it is safe and free. Otherwise it is spelt plainly and given a suffix that
   * depends on nothing else, so that it stays the same when others join the class.
   */
  public String claim(String wanted) {
    String name = Normalizer.normalize(wanted, Normalizer.Form.NFC);
    String mended = mended(name);
    String key = isSafe(name) ? name : mended;
    for (int n = 1; !reserve(key); n++) {
      key = n == 1 ? mended : mended + "-" + n;
    }
    return key;
  }

  /** The key of one who cannot have the wanted one. */
  static String mended(String wanted) {
    return slug(wanted) + "-" + HexFormat.of().toHexDigits(wanted.hashCode());
  }

  /** Whether the key was still free. */
  boolean reserve(String key) {
    return taken.add(key.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
  }

  /** The name in ASCII letters, digits and hyphens; "student" if that leaves nothing. */
  public static String slug(String name) {
    String slug = plain(name).replaceAll("[^a-z0-9]+", "-");
    slug = slug.substring(0, Math.min(slug.length(), LONGEST / 2)).replaceAll("^-|-$", "");
    return slug.isEmpty() ? "student" : slug;
  }

  /** In lower case and without accents. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('đ', 'd')
        .replace('ı', 'i');
  }

  private static boolean isSafe(String name) {
    try {
      return name.length() <= LONGEST
          && SAFE.matcher(name).matches()
          && !RESERVED.matcher(name).matches()
          && Path.of(name).getNameCount() == 1;
    } catch (InvalidPathException e) {
      // Under an ASCII locale, Java cannot name a file with accents.
      return false;
    }
  }
}
