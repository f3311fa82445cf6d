// expect: forbidden-api
// The increment is handed to the JDK.

import java.util.concurrent.atomic.AtomicInteger;

public class CasCounter {
  private final AtomicInteger value = new AtomicInteger();

  public int getAndIncrement() {
    return value.getAndIncrement();
  }

  public int get() {
    return value.get();
  }
}
