/** What the philosophers' table means: a meal takes the forks on both sides of the seat. */
public class Table {
  private final boolean[] taken;

  public Table(int seats) {
    taken = new boolean[seats];
  }

  public boolean canPickUp(int seat) {
    return !taken[seat] && !taken[next(seat)];
  }

  public void pickUp(int seat) {
    taken[seat] = true;
    taken[next(seat)] = true;
  }

  public void putDown(int seat) {
    taken[seat] = false;
    taken[next(seat)] = false;
  }

  private int next(int seat) {
    return (seat + 1) % taken.length;
  }
}
