import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The weakest ordering that a lock allows: a weak acquiring attempt and a releasing write. */
public class TasLock {
  private static final VarHandle STATE;

  static {
    try {
      STATE = MethodHandles.lookup().findVarHandle(TasLock.class, "state", int.class);
    } catch (ReflectiveOperationException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private int state;

  public void acquire() {
    while (!STATE.weakCompareAndSetAcquire(this, 0, 1)) {
      Thread.yield();
    }
  }

  public void release() {
    STATE.setRelease(this, 0);
  }
}
