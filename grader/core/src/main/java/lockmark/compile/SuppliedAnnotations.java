package lockmark.compile;

import java.util.List;
import java.util.Map;
import lockmark.intake.SourceFile;

/**
 * The annotations that editors and textbooks suggest, for a submission that does not bring them.
 * They do nothing at run time, so javac sees placeholders, and no class of theirs is kept.
 */
final class SuppliedAnnotations {
  /** No file of a submission has a path that starts with a slash. */
  private static final String FOLDER = "/annotations/";

  private static final String THREAD_SAFETY = "GuardedBy Immutable NotThreadSafe ThreadSafe";
  private static final Map<String, String> BY_PACKAGE =
      Map.ofEntries(
          Map.entry(
              "javax.annotation",
              "CheckForNull CheckForSigned CheckReturnValue Generated Nonnegative Nonnull Nullable"
                  + " OverridingMethodsMustInvokeSuper ParametersAreNonnullByDefault"
                  + " ParametersAreNullableByDefault Signed WillClose WillCloseWhenClosed WillNotClose"),
          Map.entry("javax.annotation.concurrent", THREAD_SAFETY),
          Map.entry("jakarta.annotation", "Generated Nonnull Nullable"),
          Map.entry("net.jcip.annotations", THREAD_SAFETY),
          Map.entry(
              "org.jetbrains.annotations",
              "ApiStatus Blocking CheckReturnValue Contract MustBeInvokedByOverriders Nls"
                  + " NonBlocking NonNls NotNull NotNullByDefault Nullable Range TestOnly"
                  + " UnknownNullability Unmodifiable UnmodifiableView VisibleForTesting"),
          Map.entry("org.jspecify.annotations", "NonNull NullMarked NullUnmarked Nullable"),
          Map.entry("androidx.annotation", "GuardedBy NonNull Nullable VisibleForTesting"),
          Map.entry("com.google.common.annotations", "Beta VisibleForTesting"),
          Map.entry(
              "com.google.errorprone.annotations",
              "CanIgnoreReturnValue CheckReturnValue Immutable ThreadSafe"),
          Map.entry("com.google.errorprone.annotations.concurrent", "GuardedBy LazyInit"),
          Map.entry(
              "edu.umd.cs.findbugs.annotations",
              "CheckForNull NonNull Nullable SuppressFBWarnings"),
          Map.entry(
              "org.checkerframework.checker.nullness.qual", "MonotonicNonNull NonNull Nullable"));

  private static final String WHEN = "javax.annotation.meta.When";

  /** Each placeholder may stand anywhere, and has the elements of them all. */
  private static final String ANNOTATION =
      """
      import static java.lang.annotation.ElementType.*;
      @java.lang.annotation.Target({TYPE, FIELD, METHOD, PARAMETER, CONSTRUCTOR, LOCAL_VARIABLE,
          PACKAGE, TYPE_USE, RECORD_COMPONENT})
      public @interface NAME {
        java.lang.String[] value() default {};
        java.lang.String justification() default "";
        java.lang.String comments() default "";
        java.lang.String date() default "";
        java.lang.String mutates() default "";
        boolean pure() default false;
        long from() default 0;
        long to() default 0;
        javax.annotation.meta.When when() default javax.annotation.meta.When.ALWAYS;
        @interface Internal {}
        @interface Experimental {}
      }""";

  private SuppliedAnnotations() {}

  static void offer(List<Unit> units, Map<String, SourceFile> sourcePath) {
    BY_PACKAGE.forEach(
        (home, names) -> {
          if (units.stream().anyMatch(unit -> unit.file().text().contains(home))) {
            add(sourcePath, WHEN, "public enum When { ALWAYS, UNKNOWN, MAYBE, NEVER }");
            for (String name : names.split(" ", -1)) {
              add(sourcePath, home + "." + name, ANNOTATION.replace("NAME", name));
            }
          }
        });
  }

  private static void add(Map<String, SourceFile> sourcePath, String name, String text) {
    String home = name.substring(0, name.lastIndexOf('.'));
    sourcePath.putIfAbsent(
        name,
        new SourceFile(FOLDER + name.replace('.', '/') + ".java", "package " + home + "; " + text));
  }

  static boolean isPlaceholder(SourceFile file) {
    return file.path().startsWith(FOLDER);
  }
}
