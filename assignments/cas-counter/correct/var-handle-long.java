import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** A long behind a VarHandle. A failed exchange already tells the value to try next. */
public class CasCounter {
  private static final VarHandle COUNT;

  static {
    try {
      COUNT = MethodHandles.lookup().findVarHandle(CasCounter.class, "count", long.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private volatile long count;

  public long fetchAndIncrement() {
    long witness = count;
    long expected;
    do {
      expected = witness;
      witness = (long) COUNT.compareAndExchange(this, expected, expected + 1);
    } while (witness != expected);
    return expected;
  }

  public long value() {
    return count;
  }
}
