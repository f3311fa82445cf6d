package lockmark.benchmark;

import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** One of several parts into which the mutants are dealt at random, the same way every time. */
record MutantShare(int number, int parts) {
  static final MutantShare ALL = new MutantShare(1, 1);

  static MutantShare parse(String text) {
    Matcher given = Pattern.compile("([1-9]\\d{0,3})/([1-9]\\d{0,3})").matcher(text);
    if (!given.matches() || Integer.parseInt(given.group(1)) > Integer.parseInt(given.group(2))) {
      throw new TypeConversionException("write a part as in 3/10, the third of ten");
    }
    return new MutantShare(Integer.parseInt(given.group(1)), Integer.parseInt(given.group(2)));
  }

  boolean holds(String key) {
    return new SplittableRandom(key.hashCode()).nextInt(parts) == number - 1;
  }
}
