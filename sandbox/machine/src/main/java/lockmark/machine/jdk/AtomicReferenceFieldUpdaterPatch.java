package lockmark.machine.jdk;

import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/**
 * {@code AtomicReferenceFieldUpdater}, over a {@code VarHandle}. The JDK's class builds the rest on
 * these.
 */
final class AtomicReferenceFieldUpdaterPatch extends AtomicReferenceFieldUpdater<Object, Object> {
  private final VarHandle field;

  private AtomicReferenceFieldUpdaterPatch(Object field) {
    this.field = (VarHandle) field;
  }

  static AtomicReferenceFieldUpdater<Object, Object> newUpdaterInstead(
      Class<?> type, Class<?> value, String name) {
    return new AtomicReferenceFieldUpdaterPatch(VarHandleModel.ofField(type, name));
  }

  @Override
  public Object get(Object target) {
    return field.getVolatile(target);
  }

  @Override
  public void set(Object target, Object value) {
    field.setVolatile(target, value);
  }

  @Override
  public void lazySet(Object target, Object value) {
    field.setRelease(target, value);
  }

  @Override
  public boolean compareAndSet(Object target, Object expected, Object value) {
    return field.compareAndSet(target, expected, value);
  }

  @Override
  public boolean weakCompareAndSet(Object target, Object expected, Object value) {
    return field.weakCompareAndSetPlain(target, expected, value);
  }
}
