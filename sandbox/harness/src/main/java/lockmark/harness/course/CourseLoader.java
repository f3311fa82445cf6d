package lockmark.harness.course;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lockmark.api.Guard;
import lockmark.api.Workers;
import lockmark.harness.load.Hooks;
import lockmark.harness.load.Loader;
import org.jspecify.annotations.Nullable;

/** Loads a submission, the course's code and its libraries for one test, all of them guarded. */
final class CourseLoader extends ClassLoader {
  private static final Map<String, Class<?>> VISIBLE =
      Stream.of(Guard.class, Workers.class, Hooks.class, CourseHooks.class)
          .collect(Collectors.toUnmodifiableMap(Class::getName, type -> type));

  static {
    registerAsParallelCapable();
  }

  volatile boolean studentHasRun;

  /** The last resource that a test or a supplied class asked for in vain. */
  volatile @Nullable String missingResource;

  private final CourseFiles files;

  CourseLoader(CourseFiles files) {
    super(Loader.NAME, ClassLoader.getPlatformClassLoader());
    this.files = files;
    setDefaultAssertionStatus(true);
  }

  /** Whether it is the class that starts JUnit, which must be loaded beside it. */
  static boolean isOurs(String name) {
    return name.startsWith(CourseLoader.class.getPackageName() + ".JUnitLaunch");
  }

  static byte[] bytesOf(Class<?> type) {
    return bytesOf(type.getName());
  }

  private static byte[] bytesOf(String name) {
    String path = "/" + name.replace('.', '/') + ".class";
    try (InputStream in = requireNonNull(CourseLoader.class.getResourceAsStream(path), path)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isStudents(String name) {
    return files.isStudents(name);
  }

  /** Whether the frame is on a line of the student's or of a test, which a report can show. */
  boolean showsLinesOf(StackTraceElement frame) {
    return (files.isStudents(frame.getClassName()) || files.isCourses(frame.getClassName()))
        && frame.getFileName() != null
        && frame.getLineNumber() > 0;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    Class<?> shared = VISIBLE.get(name);
    if (shared != null) {
      return shared;
    }
    byte[] bytes = isOurs(name) ? bytesOf(name) : files.guarded(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  @Override
  protected @Nullable URL findResource(String path) {
    List<byte[]> found = files.resources(path);
    if (found.isEmpty() && isAskedByCourse()) {
      missingResource = path;
    }
    return found.isEmpty() ? null : urlOf(path, found.get(0));
  }

  @Override
  protected Enumeration<URL> findResources(String path) {
    return Collections.enumeration(
        files.resources(path).stream().map(bytes -> urlOf(path, bytes)).toList());
  }

  private boolean isAskedByCourse() {
    return Stream.of(new Throwable().getStackTrace())
        .filter(frame -> Loader.NAME.equals(frame.getClassLoaderName()))
        .findFirst()
        .filter(frame -> files.isCourses(frame.getClassName()))
        .isPresent();
  }

  @SuppressWarnings("deprecation") // Java 17 has no other way to give a URL its handler.
  private static URL urlOf(String path, byte[] bytes) {
    var handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            };
          }
        };
    try {
      return new URL("resource", null, -1, "/" + path, handler);
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
