package lockmark.explorer.property;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * Some add makes room by moving an older key to another place.
 *
 * <p>Such an add changes a cell at which a search for its own key never looks, and a search for an
 * older key does. Two other things do that too, and do not count: growing, which affects a large
 * share of all keys, and pushing keys along a run of neighbouring cells.
 */
final class Displaces extends TableProperty {
  /** Each key is the best of so many. */
  private static final int CANDIDATES = 48;

  /** An add that makes more array cells than this is probably growing the table. */
  private static final int CELLS_OF_A_BUCKET = 16;

  /** Among fewer keys, a move cannot be told from growing. */
  private static final int FEWEST_KEYS = 12;

  Displaces(Keys keys) {
    super(keys);
    keys.require(items > FEWEST_KEYS, "items", "expected more than " + FEWEST_KEYS);
  }

  @Override
  boolean isShown(KeyedRun run, Random random) throws KeyedRun.Broken {
    Map<Integer, Set<Cell>> searches = new LinkedHashMap<>();
    for (int added = 0; added < items && !run.state().isHeavy(); added++) {
      int key = crowded(run, random, added % 2 == 0);
      Set<Cell> own = run.search(key);
      KeyedRun.Visit add = run.add(key);
      Set<Cell> found = run.search(key);
      own.addAll(found);
      Set<Cell> elsewhere = new HashSet<>(add.changed());
      elsewhere.removeAll(withRuns(run, own, add.touched()));
      int moved = 0;
      int affected = 0;
      for (Map.Entry<Integer, Set<Cell>> older : searches.entrySet()) {
        if (!Collections.disjoint(older.getValue(), add.changed())) {
          Set<Cell> now = run.search(older.getKey());
          boolean isMoved = !Collections.disjoint(now, elsewhere);
          moved += isMoved ? 1 : 0;
          affected += isMoved || hasNewArray(run, now) ? 1 : 0;
          older.setValue(now);
        }
      }
      if (searches.size() >= FEWEST_KEYS && moved > 0 && 3 * affected <= searches.size()) {
        return true;
      }
      searches.put(key, found);
    }
    return false;
  }

  private static boolean hasNewArray(KeyedRun run, Set<Cell> cells) {
    return cells.stream().anyMatch(cell -> run.arrayLength(cell) > 0 && run.isNew(cell));
  }

  /**
   * A key whose places are full, as far as costs tell. Neither measure does alone: a search may
   * cost the same for an empty cell, and an add that makes arrays may be moving as well as growing.
   */
  private static int crowded(KeyedRun run, Random random, boolean byAdding) throws KeyedRun.Broken {
    int best = 0;
    long highest = -1;
    for (int i = 0; i < CANDIDATES; i++) {
      int key = anyKey(random);
      KeyedRun.Cost cost = byAdding ? run.costOfAdd(key) : run.costOfSearch(key);
      long rank = byAdding && cost.cells() > CELLS_OF_A_BUCKET ? 0 : cost.work();
      if (rank > highest) {
        highest = rank;
        best = key;
      }
    }
    return best;
  }

  /** The cells, and all that an unbroken run of touched elements joins to one of them. */
  private static Set<Cell> withRuns(KeyedRun run, Set<Cell> cells, Set<Cell> touched) {
    Set<Cell> joined = new HashSet<>(cells);
    for (Cell start : cells) {
      int length = run.arrayLength(start);
      for (int direction = -1; length > 0 && direction <= 1; direction += 2) {
        Cell next = start;
        do {
          next = new Cell(start.ref(), Math.floorMod(next.index() + direction, length));
        } while (touched.contains(next) && joined.add(next));
      }
    }
    return joined;
  }

  @Override
  String shortcoming() {
    return "no add made room by moving an older item to another place, although the keys were"
        + " chosen to collide";
  }
}
