package lockmark.machine.jdk.lang;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The generated methods of records. */
final class Records {
  private Records() {}

  static int hash(@Nullable Object[] components) {
    int hash = 0;
    for (Object component : components) {
      hash = 31 * hash + Objects.hashCode(component);
    }
    return hash;
  }

  static String text(Class<?> type, String names, @Nullable Object[] components) {
    String text = type.getSimpleName().concat("[");
    String[] labels = names.split(";", -1);
    for (int i = 0; i < components.length; i++) {
      text =
          text.concat(i == 0 ? "" : ", ")
              .concat(labels[i])
              .concat("=")
              .concat(String.valueOf(components[i]));
    }
    return text.concat("]");
  }
}
