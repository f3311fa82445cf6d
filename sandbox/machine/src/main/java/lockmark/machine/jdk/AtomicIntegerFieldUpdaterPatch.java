package lockmark.machine.jdk;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;

/**
 * {@code AtomicIntegerFieldUpdater}, over a {@code VarHandle}. The JDK's class builds the rest on
 * these.
 */
final class AtomicIntegerFieldUpdaterPatch extends AtomicIntegerFieldUpdater<Object> {
  private final VarHandle field;

  private AtomicIntegerFieldUpdaterPatch(Object field) {
    this.field = (VarHandle) field;
  }

  static AtomicIntegerFieldUpdater<Object> newUpdaterInstead(Class<?> type, String name) {
    return new AtomicIntegerFieldUpdaterPatch(VarHandleModel.ofField(type, name));
  }

  @Override
  public int get(Object target) {
    return (int) field.getVolatile(target);
  }

  @Override
  public void set(Object target, int value) {
    field.setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, int value) {
    field.setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, int expected, int value) {
    return field.compareAndSet(target, expected, value);
  }

  @Override
  public boolean weakCompareAndSet(Object target, int expected, int value) {
    return field.weakCompareAndSetPlain(target, expected, value);
  }
}
