package lockmark.assignment;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import lockmark.protocol.result.Names;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * A value from an assignment file that remembers where it was written, so that every complaint
 * about it can name the file, the line and the key. Its type and range are the {@link Schema}'s
 * business.
 *
 * @param value a {@code String}, a list of settings, a map of settings, or null if it is not set
 * @param isBlank whether the key was written with nothing after it, not even {@code ~}
 */
record Setting(Path file, int line, String key, @Nullable Object value, boolean isBlank) {

  Setting(Path file, int line, String key, @Nullable Object value) {
    this(file, line, key, value, false);
  }

  /** This setting laid over an inherited one: maps are merged, and anything else is replaced. */
  Setting over(Setting inherited) {
    if (!(value instanceof Map && inherited.value instanceof Map)) {
      return this;
    }
    Map<String, Setting> merged = new LinkedHashMap<>(inherited.entries());
    entries().forEach((name, own) -> merged.merge(name, own, (old, fresh) -> fresh.over(old)));
    merged.values().removeIf(setting -> !setting.isSet());
    return new Setting(file, line, key, merged);
  }

  Setting without(String... names) {
    Map<String, Setting> rest = new LinkedHashMap<>(entries());
    rest.keySet().removeAll(List.of(names));
    return new Setting(file, line, key, rest);
  }

  boolean isSet() {
    return value != null;
  }

  AssignmentException mistake(String what) {
    return new AssignmentException(say(what));
  }

  /** The words, after the place that they are about. */
  String say(String what) {
    return file + ":" + line + ": " + (key.isEmpty() ? "" : key + ": ") + what;
  }

  @SuppressWarnings("unchecked") // the reader makes no other maps
  Map<String, Setting> entries() {
    if (value != null && !(value instanceof Map)) {
      throw mistake("expected keys with values");
    }
    return value == null ? Map.of() : (Map<String, Setting>) value;
  }

  Setting get(String name) {
    return entries()
        .getOrDefault(name, new Setting(file, line, key.isEmpty() ? name : key + "." + name, null));
  }

  /** The elements of a list; a lone value is a list of one. */
  @SuppressWarnings("unchecked") // the reader makes no other lists
  List<Setting> list() {
    return value == null
        ? List.of()
        : value instanceof List ? (List<Setting>) value : List.of(this);
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw mistake(value == null ? "this key is needed" : "expected a single value");
  }

  String text(String otherwise) {
    return isSet() ? text() : otherwise;
  }

  /** The file of this name beside the one that the setting is in. */
  Path sibling() {
    return file.resolveSibling(text());
  }

  List<String> texts() {
    return list().stream().map(Setting::text).toList();
  }

  int integer() {
    try {
      return Integer.parseInt(text().replace("_", ""));
    } catch (NumberFormatException e) {
      throw mistake("expected a whole number, not '" + text() + "'");
    }
  }

  List<Integer> integers() {
    return list().stream().map(Setting::integer).toList();
  }

  int integer(int otherwise) {
    return isSet() ? integer() : otherwise;
  }

  double amount(double otherwise) {
    return isSet() ? Double.parseDouble(text().replace("_", "")) : otherwise;
  }

  boolean flag() {
    return text("false").equalsIgnoreCase("true");
  }

  String oneOf(Collection<String> choices) {
    if (!choices.contains(text())) {
      throw mistake("unknown value '" + text() + "'" + advice(text(), choices));
    }
    return text();
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    Map<String, E> constants = constants(type);
    return requireNonNull(constants.get(oneOf(constants.keySet())));
  }

  /** A map whose keys are constants of the enum. */
  <E extends Enum<E>, V> Map<E, V> byConstant(Class<E> type, Function<Setting, V> reader) {
    Map<String, E> constants = constants(type);
    Map<E, V> values = new EnumMap<>(type);
    entries()
        .forEach(
            (name, entry) -> {
              if (entry.isSet()) {
                values.put(requireNonNull(constants.get(name), name), reader.apply(entry));
              }
            });
    return values;
  }

  private static <E extends Enum<E>> Map<String, E> constants(Class<E> type) {
    Map<String, E> constants = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(constant -> constants.put(Names.of(constant), constant));
    return constants;
  }

  static String advice(String typed, Collection<String> choices) {
    String nearest = Suggestions.didYouMean(typed, choices);
    return nearest.isEmpty() ? "; expected one of " + String.join(", ", choices) : nearest;
  }
}
