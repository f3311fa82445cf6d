/** A regular register from safe bits. The handout says what you may use and what is graded. */
public class RegularRegister {
  // SafeBit is supplied. The writer and the readers can talk through nothing else.

  public RegularRegister(int values) {
    // Make the bits here, so that they spell 0.
  }

  public void write(int value) {
    throw new UnsupportedOperationException("not written yet");
  }

  public int read() {
    throw new UnsupportedOperationException("not written yet");
  }
}
