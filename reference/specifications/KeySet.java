import java.util.Set;
import java.util.TreeSet;

/** What a set means: {@code add} and {@code remove} say whether they changed it. */
public class KeySet {
  private final Set<Integer> keys = new TreeSet<>();

  public boolean add(int key) {
    return keys.add(key);
  }

  public boolean remove(int key) {
    return keys.remove(key);
  }

  public boolean contains(int key) {
    return keys.contains(key);
  }
}
