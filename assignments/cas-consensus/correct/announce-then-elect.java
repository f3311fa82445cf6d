import java.util.concurrent.atomic.AtomicInteger;

/** Each thread announces its value in a plain slot, and then the threads elect an id. */
public class CasConsensus {
  private final AtomicInteger elected = new AtomicInteger(-1);
  private final int[] announced;

  public CasConsensus(int threads) {
    announced = new int[threads];
  }

  public int decide(int id, int value) {
    announced[id] = value;
    int earlier = elected.compareAndExchange(-1, id);
    return earlier < 0 ? value : announced[earlier];
  }
}
