package lockmark.harness.load;

import java.util.function.Supplier;
import lockmark.api.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link ThreadLocal} where one worker is played by a series of threads. Without it,
 * a submission's own id counter would run past the number of threads.
 */
public class WorkerLocal<T extends @Nullable Object> extends ThreadLocal<T> {
  private static final int MAX_WORKERS = 2;
  private static final Object NULL = new Object();

  private final @Nullable Object[] values = new Object[MAX_WORKERS];

  public WorkerLocal() {}

  public static <S> WorkerLocal<S> withInitial(Supplier<? extends S> supplier) {
    return new WorkerLocal<>() {
      @Override
      protected S initialValue() {
        return supplier.get();
      }
    };
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // only set() stores, and it stores a T, null or not
  public T get() {
    Object value = values[Workers.id()];
    if (value == null) {
      T initial = initialValue();
      values[Workers.id()] = initial == null ? NULL : initial;
      return initial;
    }
    return value == NULL ? null : (T) value;
  }

  @Override
  public void set(T value) {
    values[Workers.id()] = value == null ? NULL : value;
  }

  @Override
  public void remove() {
    values[Workers.id()] = null;
  }
}
