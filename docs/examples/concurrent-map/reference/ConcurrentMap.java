import java.util.HashMap;
import java.util.List;
import java.util.Map;

public class ConcurrentMap<K, V> {
  private final List<Map<K, V>> stripes = List.of(new HashMap<>(), new HashMap<>());

  private Map<K, V> stripe(K key) {
    return stripes.get(Math.floorMod(key.hashCode(), stripes.size()));
  }

  public V put(K key, V value) {
    synchronized (stripe(key)) {
      return stripe(key).put(key, value);
    }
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
