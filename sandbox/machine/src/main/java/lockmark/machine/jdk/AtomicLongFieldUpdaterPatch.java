package lockmark.machine.jdk;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;

/**
 * {@code AtomicLongFieldUpdater}, over a {@code VarHandle}. The JDK's class builds the rest on
 * these.
 */
final class AtomicLongFieldUpdaterPatch extends AtomicLongFieldUpdater<Object> {
  private final VarHandle field;

  private AtomicLongFieldUpdaterPatch(Object field) {
    this.field = (VarHandle) field;
  }

  static AtomicLongFieldUpdater<Object> newUpdaterInstead(Class<?> type, String name) {
    return new AtomicLongFieldUpdaterPatch(VarHandleModel.ofField(type, name));
  }

  @Override
  public long get(Object target) {
    return (long) field.getVolatile(target);
  }

  @Override
  public void set(Object target, long value) {
    field.setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, long value) {
    field.setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, long expected, long value) {
    return field.compareAndSet(target, expected, value);
  }

  @Override
  public boolean weakCompareAndSet(Object target, long expected, long value) {
    return field.weakCompareAndSetPlain(target, expected, value);
  }
}
