/** The switch in the room, as one prisoner finds it. It is only good for that visit. */
public final class Switch {
  private boolean on;

  public Switch(boolean on) {
    this.on = on;
  }

  public boolean isOn() {
    return on;
  }

  public void turnOn() {
    on = true;
  }

  public void turnOff() {
    on = false;
  }

  public void flip() {
    on = !on;
  }
}
