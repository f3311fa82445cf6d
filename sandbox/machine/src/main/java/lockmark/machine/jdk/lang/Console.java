package lockmark.machine.jdk.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Locale;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code System.out} and {@code System.err}. The JDK's streams take a lock, which would order
 * threads that only print and so hide their races; this one takes none.
 */
@SuppressWarnings("UnsynchronizedOverridesSynchronized")
final class Console extends PrintStream {
  private Console() {
    super(OutputStream.nullOutputStream(), false, UTF_8);
  }

  @Override
  public void print(boolean value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(boolean value) {
    print(value);
    println();
  }

  @Override
  public void print(char value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(char value) {
    print(value);
    println();
  }

  @Override
  public void print(int value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(int value) {
    print(value);
    println();
  }

  @Override
  public void print(long value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(long value) {
    print(value);
    println();
  }

  @Override
  public void print(float value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(float value) {
    print(value);
    println();
  }

  @Override
  public void print(double value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(double value) {
    print(value);
    println();
  }

  @Override
  public void print(char[] value) {
    Values.print(String.valueOf(value));
  }

  @Override
  public void println(char[] value) {
    print(value);
    println();
  }

  @Override
  public void print(@Nullable String value) {
    Values.print(value == null ? "null" : value);
  }

  @Override
  public void println(@Nullable String value) {
    print(value);
    println();
  }

  @Override
  public void print(@Nullable Object value) {
    print(String.valueOf(value));
  }

  @Override
  public void println(@Nullable Object value) {
    print(value);
    println();
  }

  @Override
  public void println() {
    Values.print("\n");
  }

  @Override
  @SuppressWarnings("AnnotateFormatMethod") // the pattern is the program's
  public PrintStream format(String pattern, Object... values) {
    Values.print(String.format(pattern, values));
    return this;
  }

  @Override
  public PrintStream format(Locale locale, String pattern, Object... values) {
    Values.print(String.format(locale, pattern, values));
    return this;
  }

  @Override
  public void write(int value) {
    print((char) (value & 0xff));
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    Values.print(new String(bytes, from, length, UTF_8));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  @Override
  public boolean checkError() {
    return false;
  }

  @SuppressWarnings("MissingOverride") // a PrintStream has this method from Java 18 on
  public Charset charset() {
    return UTF_8;
  }
}
