/** The sleeping barber's shop. The handout says what you may use and what is graded. */
public class BarberShop {
  public BarberShop(int chairs) {
    // Who is waiting, and how does each of them learn that the haircut is over?
  }

  public boolean getHaircut(int customer) throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public int nextCustomer() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }

  public void finishCut() throws InterruptedException {
    throw new UnsupportedOperationException("not written yet");
  }
}
