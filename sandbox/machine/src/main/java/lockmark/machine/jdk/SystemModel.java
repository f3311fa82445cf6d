package lockmark.machine.jdk;

import java.io.InputStream;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** {@code System}. */
@SuppressWarnings("ConstantField") // the JDK's names
final class SystemModel {
  static final PrintStreamModel out = new PrintStreamModel();
  static final PrintStreamModel err = out;

  static final @Nullable InputStream in = null;

  private SystemModel() {}

  static long nanoTime() {
    return Vm.nanoTime();
  }

  static long currentTimeMillis() {
    return Vm.millis();
  }

  static int identityHashCode(@Nullable Object object) {
    return object instanceof ThreadModel ? object.hashCode() : Vm.identityHash(object);
  }

  static void arraycopy(Object source, int from, Object target, int to, int length) {
    Vm.arraycopy(source, from, target, to, length);
  }

  static String lineSeparator() {
    return "\n";
  }

  static @Nullable String getProperty(String name) {
    return null;
  }

  static String getProperty(String name, String otherwise) {
    return otherwise;
  }

  static @Nullable String getenv(String name) {
    return null;
  }

  static void gc() {}

  static System.Logger getLogger(String name) {
    return new System.Logger() {
      @Override
      public String getName() {
        return name;
      }

      @Override
      public boolean isLoggable(Level level) {
        return false;
      }

      @Override
      public void log(Level level, ResourceBundle bundle, String message, Throwable thrown) {}

      @Override
      public void log(Level level, ResourceBundle bundle, String format, Object... values) {}
    };
  }
}
