/** Takes the id as a parameter, and gives the turn away where others name a victim. */
public class Peterson {
  private volatile boolean firstWants;
  private volatile boolean secondWants;
  private volatile int turn;

  public void requestCS(int id) {
    announce(id, true);
    turn = 1 - id;
    while (turn != id && (id == 0 ? secondWants : firstWants)) {}
  }

  public void releaseCS(int id) {
    announce(id, false);
  }

  private void announce(int id, boolean wants) {
    if (id == 0) {
      firstWants = wants;
    } else {
      secondWants = wants;
    }
  }
}
