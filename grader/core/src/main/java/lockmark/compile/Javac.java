package lockmark.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** The JDK's compiler, with only the JDK and the given jars in sight. Any thread may call it. */
public final class Javac {
  private static final int ERRORS_SHOWN = 5;

  // The parser must report every broken file of a large folder, hence the high limit on errors.
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-g", "-XDstringConcat=inline", "-Xlint:none", "-Xmaxerrs", "100000");

  /** A file manager is slow to set up and not thread-safe, so each task borrows one. */
  private static final Deque<StandardJavaFileManager> IDLE = new ConcurrentLinkedDeque<>();

  private Javac() {}

  /** Compiles all the files, and returns the classes by binary name. */
  public static Map<String, byte[]> compile(List<SourceFile> sources) throws Rejection {
    return Bounded.run(() -> compile(sources, Map.of()).classes());
  }

  /** Compiles the roots, and those of the other files, given by top-level type, that they need. */
  static Compiled compile(List<SourceFile> roots, Map<String, SourceFile> sourcePath)
      throws Rejection {
    return compile(roots, sourcePath, List.of());
  }

  /** The same, with some jars on the class path. Call it inside {@link Bounded#run}. */
  public static Compiled compile(
      List<SourceFile> roots, Map<String, SourceFile> sourcePath, List<Path> jars)
      throws Rejection {
    StandardJavaFileManager platform = borrow(jars);
    try {
      Compiled compiled = compile(platform, roots, sourcePath);
      IDLE.push(platform);
      return compiled;
    } catch (Rejection e) {
      IDLE.push(platform);
      throw e;
    }
  }

  /** Compiles an instructor's tests, which unlike a submission may see JUnit and Lockmark. */
  public static Map<String, byte[]> compileTests(List<SourceFile> sources)
      throws Rejection, IOException {
    try (StandardJavaFileManager libraries =
        compiler().getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      return compile(new WithoutOldJUnit(libraries), sources, Map.of()).classes();
    }
  }

  private static Compiled compile(
      JavaFileManager platform, List<SourceFile> roots, Map<String, SourceFile> sourcePath)
      throws Rejection {
    MemoryFiles files = new MemoryFiles(platform, sourcePath);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    JavacTask task = task(files, diagnostics, roots);
    task.addTaskListener(new SourceLimits(true));
    boolean compiled = task.call();
    if (compiled) {
      return files.result();
    }
    List<Finding> errors = errors(diagnostics);
    if (errors.isEmpty()) {
      throw new IllegalStateException("javac failed without naming an error");
    }
    throw rejection(errors);
  }

  /**
   * Closes the jars that earlier tasks have read. Windows lets nobody delete or replace an open
   * file, and elsewhere a later task would see the old contents.
   */
  public static void closeJars() {
    for (var idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      try {
        idle.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The place of every error that compiling those roots would show. */
  static List<Finding> allErrors(List<SourceFile> roots, Map<String, SourceFile> sourcePath) {
    StandardJavaFileManager platform = borrow(List.of());
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try {
      task(new MemoryFiles(platform, sourcePath), diagnostics, roots).analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    IDLE.push(platform);
    return diagnostics.getDiagnostics().stream()
        .filter(error -> error.getKind() == Diagnostic.Kind.ERROR && error.getSource() != null)
        .map(
            error ->
                Finding.of(Kind.COMPILE_ERROR, Stage.COMPILE, error.getCode())
                    .at(error.getSource().getName(), (int) error.getLineNumber()))
        .toList();
  }

  /** Loads the compiler's classes, so that the first real task is quick. */
  public static void warmUp() {
    String text = "class Warm { int next(java.util.List<Integer> l) { return l.get(0) + 1; } }";
    try {
      compile(List.of(new SourceFile("Warm.java", text)));
    } catch (Rejection e) {
      throw new IllegalStateException("javac rejects a valid class: " + e.getMessage(), e);
    }
  }

  /** The first few of some compile errors; the later ones mostly follow from those. */
  public static Rejection rejection(List<Finding> errors) {
    return new Rejection(errors.stream().distinct().limit(ERRORS_SHOWN).toList());
  }

  /** Parses a file as far as it can be parsed. */
  public static Unit parse(SourceFile source) {
    return parse(List.of(source)).get(0);
  }

  /** Parses each file as far as it can be parsed. */
  static List<Unit> parse(List<SourceFile> sources) {
    if (sources.isEmpty()) {
      return List.of();
    }
    StandardJavaFileManager platform = borrow(List.of());
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<Unit> units = new ArrayList<>();
    try {
      JavacTask task = task(new MemoryFiles(platform, Map.of()), diagnostics, sources);
      task.addTaskListener(new SourceLimits(false));
      var trees = task.parse();
      List<Finding> errors = errors(diagnostics);
      for (CompilationUnitTree tree : trees) {
        SourceFile file = sources.get(units.size());
        units.add(
            new Unit(
                file,
                tree,
                errors.stream().filter(e -> file.path().equals(e.file())).toList(),
                () -> Trees.instance(task).getSourcePositions()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    IDLE.push(platform);
    return units;
  }

  /** Where the trees that {@link #parse} gives begin. */
  static SourcePositions positions() {
    StandardJavaFileManager platform = borrow(List.of());
    try {
      return Trees.instance(
              task(new MemoryFiles(platform, Map.of()), new DiagnosticCollector<>(), List.of()))
          .getSourcePositions();
    } finally {
      IDLE.push(platform);
    }
  }

  private static JavacTask task(
      MemoryFiles files, DiagnosticCollector<JavaFileObject> diagnostics, List<SourceFile> roots) {
    List<SourceObject> objects = roots.stream().map(file -> new SourceObject(file, "")).toList();
    return (JavacTask)
        compiler().getTask(Writer.nullWriter(), files, diagnostics, OPTIONS, null, objects);
  }

  private static List<Finding> errors(DiagnosticCollector<JavaFileObject> diagnostics) {
    List<Finding> errors = new ArrayList<>();
    Map<Object, Integer> counts = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : diagnostics.getDiagnostics()) {
      if (error.getKind() == Diagnostic.Kind.ERROR
          && counts.merge(error.getSource(), 1, Integer::sum) <= ERRORS_SHOWN) {
        // javac's English messages are its root bundle; asking for English falls back to the
        // default.
        List<String> lines = error.getMessage(Locale.ROOT).lines().map(String::strip).toList();
        String detail = lines.stream().skip(1).collect(joining("; ")).replaceAll(" +", " ");
        String message = lines.get(0) + (detail.isEmpty() ? "" : " (" + detail + ")");
        errors.add(
            Finding.of(Kind.COMPILE_ERROR, Stage.COMPILE, Causes.explain(message, line(error)))
                .at(
                    error.getSource() == null ? null : error.getSource().getName(),
                    error.getLineNumber() > 0 ? (int) error.getLineNumber() : null));
      }
    }
    return errors;
  }

  /** The start of the line that an error is on. */
  private static String line(Diagnostic<? extends JavaFileObject> error) {
    if (error.getLineNumber() < 1 || !(error.getSource() instanceof SourceObject source)) {
      return "";
    }
    String line = source.file.text().lines().skip(error.getLineNumber() - 1).findFirst().orElse("");
    return line.substring(0, Math.min(line.length(), 300));
  }

  private static StandardJavaFileManager borrow(List<Path> jars) {
    StandardJavaFileManager platform = IDLE.poll();
    if (platform == null) {
      platform = compiler().getStandardFileManager(null, Locale.ROOT, UTF_8);
    }
    try {
      platform.setLocationFromPaths(StandardLocation.CLASS_PATH, jars);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return platform;
  }

  private static JavaCompiler compiler() {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IllegalStateException("this Java runtime has no compiler: Lockmark needs a JDK");
    }
    return compiler;
  }
}
