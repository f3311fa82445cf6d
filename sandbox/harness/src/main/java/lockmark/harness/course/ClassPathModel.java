package lockmark.harness.course;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import lockmark.machine.jdk.vm.Scheduler;
import lockmark.protocol.CourseCode;
import org.jspecify.annotations.Nullable;

/**
 * Runs on the machine, which has no class loaders: its static methods stand for the JDK's ways to a
 * resource, and an instance stands for a {@code ServiceLoader} that finds no provider.
 */
public final class ClassPathModel<S> implements Iterable<S> {
  private ClassPathModel() {}

  /** The resource's bytes as characters. {@link MachineProgram} writes this method. */
  private static native @Nullable String contents(String path);

  public static @Nullable ClassLoader getClassLoader(Class<?> type) {
    return null;
  }

  public static @Nullable ClassLoader getContextClassLoader(Thread thread) {
    return null;
  }

  public static @Nullable ClassLoader getSystemClassLoader() {
    return null;
  }

  public static @Nullable InputStream getResourceAsStream(Class<?> type, String name) {
    String folder = type.getName().substring(0, type.getName().lastIndexOf('.') + 1);
    return getSystemResourceAsStream(
        name.startsWith("/") ? name.substring(1) : folder.replace('.', '/').concat(name));
  }

  public static @Nullable InputStream getResourceAsStream(
      @Nullable ClassLoader loader, String path) {
    return getSystemResourceAsStream(path);
  }

  public static @Nullable InputStream getSystemResourceAsStream(String path) {
    String contents = contents(path);
    return contents == null
        ? null
        : new ByteArrayInputStream(contents.getBytes(StandardCharsets.ISO_8859_1));
  }

  public static <S> ClassPathModel<S> load(Class<S> service, @Nullable ClassLoader loader) {
    return load(service);
  }

  public static <S> ClassPathModel<S> load(Class<S> service) {
    if (contents("META-INF/services/".concat(service.getName())) != null) {
      Scheduler.unmodelled(CourseCode.NEEDS_JVM.concat("a ServiceLoader"));
    }
    return new ClassPathModel<>();
  }

  @Override
  public Iterator<S> iterator() {
    return Collections.emptyIterator();
  }

  public Stream<S> stream() {
    return Stream.empty();
  }

  public Optional<S> findFirst() {
    return Optional.empty();
  }

  public void reload() {}
}
