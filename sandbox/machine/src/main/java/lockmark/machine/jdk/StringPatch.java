package lockmark.machine.jdk;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of {@code String} that call back into the program, or give what is no value. */
final class StringPatch {
  private StringPatch() {}

  static String valueOf(@Nullable Object value) {
    return value == null ? "null" : value.toString();
  }

  static String format(String pattern, @Nullable Object[] values) {
    @Nullable Object[] plain = new Object[values.length];
    for (int i = 0; i < plain.length; i++) {
      Object value = values[i];
      plain[i] = value == null || Vm.isValue(value) ? value : value.toString();
    }
    return String.format(Locale.ROOT, pattern, plain);
  }

  static String formatted(String self, @Nullable Object[] values) {
    return format(self, values);
  }

  static String join(CharSequence separator, Iterable<? extends CharSequence> parts) {
    var joiner = new StringJoinerModel(separator);
    parts.forEach(joiner::add);
    return joiner.toString();
  }

  static IntStream chars(String self) {
    return IntStream.range(0, self.length()).map(self::charAt);
  }

  static IntStream codePoints(String self) {
    return IntStream.iterate(0, at -> at < self.length(), at -> self.offsetByCodePoints(at, 1))
        .map(self::codePointAt);
  }

  static Stream<String> lines(String self) {
    String[] lines = self.split("\r\n|\r|\n", -1);
    return Arrays.stream(lines, 0, lines.length - (lines[lines.length - 1].isEmpty() ? 1 : 0));
  }

  /** The real JVM would fill a copy of the array. */
  static void getChars(String self, int from, int to, char[] target, int at) {
    System.arraycopy(self.substring(from, to).toCharArray(), 0, target, at, to - from);
  }
}
