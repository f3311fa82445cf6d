package lockmark.harness.extra;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import lockmark.api.Subject;
import lockmark.api.Workers;
import lockmark.harness.context.Context;
import lockmark.harness.load.Loader;
import lockmark.harness.load.Worker;
import lockmark.oracle.Outcome;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Operation;
import lockmark.testing.Submission;
import org.jspecify.annotations.Nullable;

/** Gives tests the submission behind interfaces of their own. */
final class Views implements Submission.Source {
  final List<Thread> threads = new CopyOnWriteArrayList<>();
  final AtomicLong calls = new AtomicLong();

  private final Context context;
  private final Loader loader;

  Views(Context context) {
    this.context = context;
    loader = new Loader(context.job().submission(), Loader.Mode.TIMED, context.plan().asserts());
  }

  @Override
  public <T> T create(int threads, Class<T> operations, int[] arguments) {
    Subject subject = loader.fresh().get();
    try {
      subject.create(threads, arguments);
    } catch (Throwable thrown) {
      throw new IllegalStateException("the constructor threw", thrown);
    }
    Object view =
        Proxy.newProxyInstance(
            operations.getClassLoader(),
            new Class<?>[] {operations},
            (proxy, method, values) ->
                method.getDeclaringClass() == Object.class
                    ? method.invoke(this, values)
                    : call(subject, method, values));
    return operations.cast(view);
  }

  @Override
  public Thread thread(int id, Runnable task) {
    var worker = new Worker(id, task);
    threads.add(worker);
    return worker;
  }

  private @Nullable Object call(Subject subject, Method method, Object @Nullable [] values)
      throws Throwable {
    var call =
        new Call(
            method.getName(),
            values == null
                ? List.of()
                : Arrays.stream(values).map(v -> ((Number) v).intValue()).toList());
    boolean mayBeEmpty =
        context.plan().operationOf(call).returns() == Operation.Value.ITEM
            && !method.getReturnType().isPrimitive();
    try {
      long value =
          subject.call(
              context.plan().indexOf(call.operation()),
              Workers.id(),
              call.argument(0),
              call.argument(1),
              call.argument(2));
      return mayBeEmpty && Outcome.returned(value).equals(context.empty())
          ? null
          : convert(value, method.getReturnType());
    } catch (Exception thrown) {
      if (mayBeEmpty && Outcome.threw(thrown).equals(context.empty())) {
        return null;
      }
      throw thrown;
    } finally {
      calls.incrementAndGet();
    }
  }

  private static @Nullable Object convert(long value, Class<?> type) {
    if (value == Subject.NOTHING || value == Subject.NULL) {
      return null;
    } else if (value == Subject.TRUE || value == Subject.FALSE) {
      return value == Subject.TRUE;
    } else if (type == long.class || type == Long.class) {
      return value;
    }
    return (int) value;
  }
}
