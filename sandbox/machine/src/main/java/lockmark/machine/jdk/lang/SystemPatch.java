package lockmark.machine.jdk.lang;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;
import java.util.Properties;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Time;
import lockmark.machine.jdk.vm.Types;
import lockmark.machine.jdk.vm.Values;
import org.jspecify.annotations.Nullable;

/**
 * {@code System}, on a computer with no environment, no input, and the same properties everywhere.
 */
public final class SystemPatch {

  private static @Nullable InputStream in;
  private static @Nullable PrintStream out;
  private static @Nullable PrintStream err;
  private static @Nullable String lineSeparator;
  private static @Nullable Properties props;

  private SystemPatch() {}

  /** Lets the JDK's other packages into {@code java.lang}. */
  public static native void setJavaLangAccess();

  @Replaces("<clinit>")
  static void start() {
    in = InputStream.nullInputStream();
    out = (PrintStream) Types.allocate(Console.class);
    err = (PrintStream) Types.allocate(Console.class);
    lineSeparator = "\n";
  }

  @Replaces
  static void setIn0(InputStream stream) {
    in = stream;
  }

  @Replaces
  static void setOut0(PrintStream stream) {
    out = stream;
  }

  @Replaces
  static void setErr0(PrintStream stream) {
    err = stream;
  }

  @Replaces
  static long nanoTime() {
    return Time.nanos();
  }

  @Replaces
  static long currentTimeMillis() {
    return Time.millis();
  }

  @Replaces
  static int identityHashCode(@Nullable Object object) {
    return Values.identityHash(object);
  }

  @Replaces
  static void arraycopy(Object source, int from, Object target, int to, int length) {
    Values.arraycopy(source, from, target, to, length);
  }

  @Replaces
  static @Nullable String getenv(String name) {
    requireNonNull(name);
    return null;
  }

  @Replaces
  static Map<String, String> getenv() {
    return Map.of();
  }

  private static native void checkKey(String key);

  /** The table of properties is built only for a program that changes or lists them. */
  @Replaces
  static @Nullable String getProperty(String key) {
    checkKey(key);
    return props != null ? props.getProperty(key) : Defaults.of(key);
  }

  @Replaces
  static String getProperty(String key, String otherwise) {
    String value = getProperty(key);
    return value == null ? otherwise : value;
  }

  @Replaces
  static Properties getProperties() {
    if (props == null) {
      props = Defaults.Table.ALL;
    }
    return props;
  }

  @Replaces
  static @Nullable String setProperty(String key, String value) {
    checkKey(key);
    return (String) getProperties().setProperty(key, value);
  }

  @Replaces
  static @Nullable String clearProperty(String key) {
    checkKey(key);
    return (String) getProperties().remove(key);
  }

  @Replaces
  static System.Logger getLogger(String name) {
    return new ConsoleLogger(requireNonNull(name));
  }
}
