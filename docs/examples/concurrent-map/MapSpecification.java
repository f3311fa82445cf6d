import java.util.Map;
import java.util.TreeMap;

public class MapSpecification {
  private final Map<Integer, Integer> entries = new TreeMap<>();

  public Integer put(int key, int value) {
    return entries.put(key, value);
  }

  public Integer get(int key) {
    return entries.get(key);
  }

  public Integer remove(int key) {
    return entries.remove(key);
  }
}
