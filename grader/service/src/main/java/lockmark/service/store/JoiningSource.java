package lockmark.service.store;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** Lets a library that asks for connections of its own take part in an open transaction. */
final class JoiningSource {
  private JoiningSource() {}

  /** The pool, except that the open transaction's connection comes first, and cannot be closed. */
  static DataSource of(DataSource pool, Supplier<Optional<Connection>> open) {
    return replacing(
        DataSource.class,
        pool,
        "getConnection",
        () -> {
          Optional<Connection> joined = open.get();
          return joined.isPresent()
              ? replacing(Connection.class, joined.get(), "close", () -> true)
              : pool.getConnection();
        });
  }

  private static <T> T replacing(
      Class<T> type, T target, String name, Callable<Object> replacement) {
    return type.cast(
        Proxy.newProxyInstance(
            JoiningSource.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              try {
                return method.getName().equals(name)
                    ? replacement.call()
                    : method.invoke(target, arguments);
              } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
              }
            }));
  }
}
