package lockmark.compile;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/**
 * Hides JUnit 3 and 4 and Hamcrest, which are shipped for {@code lockmark explore} alone. An
 * assignment's test that used them would compile, and then never be run.
 */
final class WithoutOldJUnit extends ForwardingJavaFileManager<JavaFileManager> {
  WithoutOldJUnit(JavaFileManager libraries) {
    super(libraries);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    return packageName.matches("(junit|org\\.hamcrest|org\\.junit(?!\\.jupiter|\\.platform))\\b.*")
        ? List.of()
        : super.list(location, packageName, kinds, recurse);
  }
}
