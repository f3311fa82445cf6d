package lockmark.cli;

import java.io.IOException;
import java.util.Map;
import lockmark.assignment.Catalog;
import lockmark.assignment.Installation;
import lockmark.authoring.CheckerCopy;
import lockmark.authoring.CheckerJars;
import org.jspecify.annotations.Nullable;

/** The copy of this installation that goes into exports and starter projects. */
final class OwnCopy {
  private static @Nullable Map<String, byte[]> jars;

  private OwnCopy() {}

  /** Cutting the jars down takes seconds, so it is done once. */
  static synchronized CheckerCopy get() throws IOException {
    if (jars == null) {
      jars = CheckerJars.of(Installation.classPath());
    }
    return new CheckerCopy(Catalog.installed(), jars);
  }
}
