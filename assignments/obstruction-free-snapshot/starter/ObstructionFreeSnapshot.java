/** An obstruction-free snapshot. The handout says what you may use and what is graded. */
public class ObstructionFreeSnapshot {
  // Each slot is one register. It can hold more than the value.

  public ObstructionFreeSnapshot(int slots, int initial) {
    // Make the registers here.
  }

  public void update(int id, int value) {
    throw new UnsupportedOperationException("not written yet");
  }

  public int[] scan(int id) {
    throw new UnsupportedOperationException("not written yet");
  }
}
