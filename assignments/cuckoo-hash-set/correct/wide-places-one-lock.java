// One lock, int keys, and places of four cells in one array. It also grows by load.

public class WideCuckooSet {
  private static final int WIDTH = 4;
  private static final int KICKS = 12;
  private static final int FREE = Integer.MIN_VALUE;

  private int[] cells;
  private int size;
  private long kicks;

  public WideCuckooSet(int capacity) {
    cells = fresh(2 * capacity * WIDTH);
  }

  public synchronized boolean add(int key) {
    if (contains(key)) {
      return false;
    }
    if (2 * ++size > cells.length) {
      grow();
    }
    put(key);
    return true;
  }

  public synchronized boolean remove(int key) {
    int at = find(key, key);
    if (at >= 0) {
      cells[at] = FREE;
      size--;
    }
    return at >= 0;
  }

  public synchronized boolean contains(int key) {
    return find(key, key) >= 0;
  }

  private void put(int key) {
    for (int kick = 0; find(key, FREE) < 0; kick++) {
      if (kick % KICKS == KICKS - 1) {
        grow();
      } else {
        int at = place(kick % 2, key) + kick / 2 % WIDTH;
        int evicted = cells[at];
        cells[at] = key;
        key = evicted;
        kicks++;
      }
    }
    cells[find(key, FREE)] = key;
  }

  private void grow() {
    int[] old = cells;
    cells = fresh(2 * old.length);
    for (int key : old) {
      if (key != FREE) {
        put(key);
      }
    }
  }

  private int find(int key, int content) {
    for (int side = 0; side < 2; side++) {
      int start = place(side, key);
      for (int at = start; at < start + WIDTH; at++) {
        if (cells[at] == content) {
          return at;
        }
      }
    }
    return -1;
  }

  private int place(int side, int key) {
    int mixed = key * (side == 0 ? 0x2C1B3C6D : 0x297A2D39);
    int places = cells.length / WIDTH / 2;
    return WIDTH * (side * places + Math.floorMod(mixed ^ mixed >>> 15, places));
  }

  private static int[] fresh(int length) {
    int[] cells = new int[length];
    java.util.Arrays.fill(cells, FREE);
    return cells;
  }
}
