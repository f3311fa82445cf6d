package lockmark.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code jdk.txt}, which says for each JDK member whether the sandbox allows it, what it
 * counts as under {@code mayUse}, and how the machine runs it. Classes go by their internal names.
 */
public final class JdkTable {
  private static final Map<String, TableRow> PACKAGES = new HashMap<>();
  private static final Map<String, TableRow> CLASSES = new HashMap<>();

  static {
    try (InputStream in = requireNonNull(JdkTable.class.getResourceAsStream("jdk.txt"))) {
      read(new String(in.readAllBytes(), UTF_8).replace("\r", "").split("\n", -1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JdkTable() {}

  private static void read(String[] lines) {
    String folder = "";
    TableRow above = null;
    for (String line : lines) {
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      var row = new TableRow(line);
      if (line.startsWith(" ")) {
        requireNonNull(above).members.add(row);
        continue;
      } else if (line.startsWith("package ")) {
        folder = row.names.get(1).replace('.', '/') + "/";
        PACKAGES.put(folder, row);
      } else {
        for (String name : row.names) {
          if (CLASSES.put(folder + name, row) != null) {
            throw new IllegalStateException("jdk.txt lists " + folder + name + " twice");
          }
        }
      }
      above = row;
    }
  }

  /** The classes that have a row of their own. */
  public static Set<String> listed() {
    return Collections.unmodifiableSet(CLASSES.keySet());
  }

  /** The name of the listed class's patch or model, or null. */
  public static @Nullable String standInOf(String type) {
    TableRow row = CLASSES.get(type);
    return row == null ? null : row.standIn();
  }

  public static Facts of(String type) {
    TableRow own = CLASSES.get(type);
    int nested = type.lastIndexOf('$');
    TableRow folder = packageOf(type);
    Facts around =
        nested > 0
            ? of(type.substring(0, nested))
            : folder == null ? Facts.NONE : folder.over(Facts.NONE);
    Facts inherited =
        new Facts(
            around.permission() == Permission.UNSUPPORTED
                ? Permission.UNSUPPORTED
                : Permission.REFUSE,
            around.means(),
            around.execution(),
            around.watch(),
            around.traits(),
            null,
            null);
    return own == null ? inherited : own.over(inherited);
  }

  /** The facts of a method or a field, as the class's own member or as one that it inherits. */
  public static Facts of(String type, String name, String descriptor) {
    return of(type, of(type), name, descriptor);
  }

  /** The same, for a caller that has the facts of the class already. */
  public static Facts of(String type, Facts ofType, String name, String descriptor) {
    TableRow folder = packageOf(type);
    TableRow own = CLASSES.get(type);
    Facts facts = folder == null ? ofType : folder.overMember(ofType, name, descriptor);
    return own == null ? facts : own.overMember(facts, name, descriptor);
  }

  private static @Nullable TableRow packageOf(String type) {
    return PACKAGES.get(type.substring(0, type.lastIndexOf('/') + 1));
  }
}
