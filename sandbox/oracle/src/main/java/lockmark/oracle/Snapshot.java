package lockmark.oracle;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value that is equal for two specification objects only if they hold the same. */
final class Snapshot {
  private static final int MAX_DEPTH = 200;

  private Snapshot() {}

  /** What cannot be looked into becomes a value equal to no other, which is safe but slower. */
  static Object of(@Nullable Object value) throws IllegalAccessException {
    return of(value, new IdentityHashMap<>(), 0);
  }

  private static Object of(@Nullable Object value, IdentityHashMap<Object, Integer> seen, int depth)
      throws IllegalAccessException {
    if (value == null) {
      return Optional.empty();
    }
    if (value instanceof Integer
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof String
        || value instanceof Enum<?>) {
      return value;
    }
    Integer earlier = seen.putIfAbsent(value, seen.size());
    if (earlier != null) {
      return Optional.of(earlier);
    }
    List<@Nullable Object> parts = depth < MAX_DEPTH ? partsOf(value) : null;
    if (parts == null) {
      return new Object();
    }
    List<Object> snapshot = new ArrayList<>(List.of(value.getClass()));
    for (Object part : parts) {
      snapshot.add(of(part, seen, depth + 1));
    }
    return snapshot;
  }

  private static @Nullable List<@Nullable Object> partsOf(Object value)
      throws IllegalAccessException {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      parts.addAll(collection);
    } else if (value instanceof Map<?, ?> map) {
      parts.addAll(map.keySet());
      parts.addAll(map.values());
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(Array.get(value, i));
      }
    } else {
      for (Class<?> type = value.getClass(); type != Object.class; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers())) {
            if (!field.trySetAccessible()) {
              return null;
            }
            parts.add(field.get(value));
          }
        }
      }
    }
    return parts;
  }
}
