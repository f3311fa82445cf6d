package lockmark.explorer.execution;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A hash table with {@code long} keys, for the two look-ups that a search makes at every step. */
public final class LongMap<V> {
  private long[] keys = new long[64];
  private @Nullable Object[] values = new Object[64];
  private int size;

  @SuppressWarnings("unchecked") // only put stores, and it stores a V
  public @Nullable V get(long key) {
    return (V) values[slot(key)];
  }

  /** Adds the value under a new key, and gives it back. */
  public V put(long key, V value) {
    int at = slot(key);
    keys[at] = key;
    values[at] = value;
    if (2 * ++size > values.length) {
      grow();
    }
    return value;
  }

  @SuppressWarnings("unchecked") // as above
  public void forEach(Consumer<V> action) {
    for (Object value : values) {
      if (value != null) {
        action.accept((V) value);
      }
    }
  }

  private int slot(long key) {
    int at = (int) ((key * 0x9e37_79b9_7f4a_7c15L) >>> 33) & (values.length - 1);
    while (values[at] != null && keys[at] != key) {
      at = (at + 1) & (values.length - 1);
    }
    return at;
  }

  private void grow() {
    long[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    keys = new long[4 * oldKeys.length];
    values = new Object[keys.length];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != null) {
        int at = slot(oldKeys[i]);
        keys[at] = oldKeys[i];
        values[at] = oldValues[i];
      }
    }
  }
}
