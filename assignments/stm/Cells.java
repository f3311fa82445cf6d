/** What the driver's transactions mean when they run one at a time. Cells 0 and 1 are always equal. */
public class Cells {
  private final int[] cells;
  private boolean resumed;

  public Cells(int count) {
    cells = new int[count];
  }

  public int readBoth(int first) {
    return cells[first];
  }

  public int incrementBoth(int first) {
    setBoth(cells[first] + 1);
    return cells[first];
  }

  public void setBoth(int value) {
    cells[0] = value;
    cells[1] = value;
  }

  public void writeBothAndThrow() {}

  public int read(int cell) {
    return cells[cell];
  }

  public void write(int cell, int value) {
    cells[cell] = value;
  }

  public int increment(int cell) {
    return ++cells[cell];
  }

  public int copyPlusOne(int from, int to) {
    cells[to] = cells[from] + 1;
    return cells[to];
  }

  public boolean canAwaitBoth(int first) {
    return cells[first] > 0;
  }

  public int awaitBoth(int first) {
    return cells[first];
  }

  public boolean canTakeFromEither(int first, int second) {
    return cells[first] > 0 || cells[second] > 0;
  }

  public int takeFromEither(int first, int second) {
    int cell = cells[first] > 0 ? first : second;
    cells[cell]--;
    return cell;
  }

  public boolean canAwaitPositive(int cell) {
    return cells[cell] > 0;
  }

  public void awaitPositive(int cell) {}

  public boolean canPauseInBody(int cell) {
    return resumed;
  }

  public void pauseInBody(int cell) {
    cells[cell]++;
  }

  public void incrementAndResume(int cell) {
    cells[cell]++;
    resumed = true;
  }
}
