package lockmark.machine.jdk;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Standard output. It prints nothing, takes no lock and so orders nothing, but does call {@code
 * toString}.
 */
@SuppressWarnings("ReturnValueIgnored")
final class PrintStreamModel {
  void println() {}

  void println(@Nullable String text) {}

  void println(@Nullable Object value) {
    String.valueOf(value);
  }

  void println(int value) {}

  void println(long value) {}

  void println(double value) {}

  void println(float value) {}

  void println(boolean value) {}

  void println(char value) {}

  void print(@Nullable String text) {}

  void print(@Nullable Object value) {
    String.valueOf(value);
  }

  void print(int value) {}

  void print(long value) {}

  void print(double value) {}

  void print(float value) {}

  void print(boolean value) {}

  void print(char value) {}

  PrintStreamModel printf(String pattern, Object[] values) {
    StringPatch.format(pattern, values);
    return this;
  }

  PrintStreamModel printf(Locale locale, String pattern, Object[] values) {
    return printf(pattern, values);
  }

  PrintStreamModel format(String pattern, Object[] values) {
    return printf(pattern, values);
  }

  PrintStreamModel append(CharSequence text) {
    return this;
  }

  void flush() {}

  void print(char[] letters) {}

  void println(char[] letters) {}

  void write(int value) {}

  PrintStreamModel format(Locale locale, String pattern, Object[] values) {
    return printf(pattern, values);
  }

  boolean checkError() {
    return false;
  }
}
