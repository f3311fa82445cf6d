public class ConcurrentMap<K, V> {
  public V put(K key, V value) { throw new UnsupportedOperationException(); }
  public V get(K key) { throw new UnsupportedOperationException(); }
  public V remove(K key) { throw new UnsupportedOperationException(); }
}
