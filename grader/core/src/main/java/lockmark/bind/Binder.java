package lockmark.bind;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lockmark.compile.Bounded;
import lockmark.compile.Compiled;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;

/** Chooses, compiles and adapts the class that an assignment grades. Any thread may call it. */
public final class Binder {
  private Binder() {}

  /**
   * Binds a submission to a shape.
   *
   * @param className the class to grade, by simple or qualified name or by the path of its file;
   *     null to choose by shape
   */
  public static Bound bind(List<SourceFile> sources, Shape shape, @Nullable String className)
      throws Rejection {
    if (sources.isEmpty()) {
      throw new Rejection(
          Finding.of(Kind.INVALID_SUBMISSION, Stage.INTAKE, "the submission holds no .java file"));
    }
    return Bounded.run(() -> bind(new SourceIndex(sources), shape, className));
  }

  private static Bound bind(SourceIndex index, Shape shape, @Nullable String className)
      throws Rejection {
    Declared chosen = new Chooser(index, shape).choose(className);
    Shape.Driver driver = shape.driver();
    if (driver == null) {
      return adapt(index.compile(chosen.unit()), chosen, chosen.binaryName(), shape, true);
    }
    Compiled compiled = Drivers.compile(index, chosen, driver);
    Bound bound =
        adapt(
            compiled,
            chosen,
            chosen.unit().qualify(driver.className()),
            new Shape(shape.assignment(), shape.creation(), shape.methods()),
            !driver.startsThreads());
    var files = new ClassFiles(compiled.classes());
    Map<String, String> methods = new LinkedHashMap<>();
    ShapeMatcher.match(
            requireNonNull(files.own(chosen.binaryName().replace('.', '/'))), files, shape)
        .targets()
        .forEach((name, target) -> methods.put(name, target.spell()));
    return new Bound(
        bound.program(),
        bound.sources(),
        chosen.binaryName(),
        chosen.simpleName(),
        methods,
        bound.takesArguments());
  }

  /** Writes the adapter for the class that the harness calls: the chosen one, or the driver. */
  private static Bound adapt(
      Compiled compiled, Declared chosen, String called, Shape shape, boolean runsOnWorkers)
      throws Rejection {
    ClassFiles files = new ClassFiles(compiled.classes());
    Outline type = requireNonNull(files.own(called.replace('.', '/')));
    Fit fit = ShapeMatcher.match(type, files, shape);
    if (!fit.complete() && !called.equals(chosen.binaryName())) {
      throw new IllegalStateException(
          "the assignment's driver lacks " + String.join(" and ", fit.missing()));
    } else if (!fit.complete()) {
      throw Chooser.misfit(chosen, fit, shape);
    }
    Construction construction = fit.construction();
    if (construction != null) {
      files.open(construction.constructor());
    }
    if (runsOnWorkers) {
      ThreadCasts.rewrite(files);
    }

    // No Java source can declare a name with a hyphen.
    String adapter = chosen.binaryName() + "-Adapter";
    Map<String, byte[]> classes = files.write();
    classes.put(
        adapter, new AdapterWriter(adapter.replace('.', '/'), type, fit, shape, files).write());
    Map<String, String> names = new LinkedHashMap<>();
    Map<String, String> methods = new LinkedHashMap<>();
    for (Shape.Member member : shape.methods()) {
      Target target = fit.targets().get(member.operation().name());
      if (target != null) {
        names.put(member.operation().name(), target.name());
        methods.put(member.operation().name(), target.spell());
      }
    }
    return new Bound(
        new Program(classes, adapter, names),
        compiled.sources(),
        chosen.binaryName(),
        construction == null ? "none (static methods)" : construction.constructor().spell(),
        methods,
        shape.creation().parameters().isEmpty()
            || (construction != null && construction.input() == Construction.Input.ARGUMENTS));
  }
}
