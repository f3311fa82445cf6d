package lockmark.authoring;

import java.io.IOException;
import java.util.Map;
import lockmark.assignment.Catalog;
import lockmark.assignment.Installation;
import org.jspecify.annotations.Nullable;

/** The copy of this installation that goes into exports and starter projects. */
public final class OwnCopy {
  private static @Nullable Map<String, byte[]> jars;

  private OwnCopy() {}

  /** Cutting the jars down takes seconds, so it is done once. */
  public static synchronized CheckerCopy get() throws IOException {
    if (jars == null) {
      jars = CheckerJars.of(Installation.classPath());
    }
    return new CheckerCopy(Catalog.installed(), jars);
  }
}
