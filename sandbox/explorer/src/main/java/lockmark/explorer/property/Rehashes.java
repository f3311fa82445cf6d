package lockmark.explorer.property;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * As the table fills, searches for its first keys come to look elsewhere. In a table that was
 * merely made large, they go on looking at all the cells that they did at first.
 */
final class Rehashes extends TableProperty {
  private static final int FOLLOWED = 16;

  Rehashes(Keys keys) {
    super(keys);
    keys.require(items >= 2 * FOLLOWED, "items", "expected at least " + 2 * FOLLOWED);
  }

  @Override
  boolean isShown(KeyedRun run, Random random) throws KeyedRun.Broken {
    Map<Integer, Set<Cell>> first = new LinkedHashMap<>();
    while (first.size() < FOLLOWED) {
      int key = anyKey(random);
      run.fill(key);
      first.put(key, run.search(key));
    }
    for (int size = FOLLOWED + 1; size <= items; size++) {
      run.fill(anyKey(random));
      if ((Integer.bitCount(size) == 1 || size == items) && haveMoved(run, first)) {
        return true;
      }
    }
    return false;
  }

  /** A doubling leaves half of the keys where they were, so a quarter is enough. */
  private static boolean haveMoved(KeyedRun run, Map<Integer, Set<Cell>> first)
      throws KeyedRun.Broken {
    int moved = 0;
    for (Map.Entry<Integer, Set<Cell>> key : first.entrySet()) {
      moved += run.search(key.getKey()).containsAll(key.getValue()) ? 0 : 1;
    }
    return moved >= FOLLOWED / 4;
  }

  @Override
  String shortcoming() {
    return "with "
        + items
        + " items in the set, searches for its first items still look where they did at the start,"
        + " so the table has not grown";
  }
}
