// expect: not-linearizable
// Two puts can both read the same old value, so one of the new values is never reported.
import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class ConcurrentMap<K, V> {
  private final List<Map<K, V>> stripes = List.of(new HashMap<>(), new HashMap<>());

  private Map<K, V> stripe(K key) {
    return stripes.get(Math.floorMod(key.hashCode(), stripes.size()));
  }

  public V put(K key, V value) {
    V old = get(key);
    synchronized (stripe(key)) {
      stripe(key).put(key, value);
    }
    return old;
  }

  public V get(K key) {
    synchronized (stripe(key)) {
      return stripe(key).get(key);
    }
  }

  public V remove(K key) {
    synchronized (stripe(key)) {
      return stripe(key).remove(key);
    }
  }
}
