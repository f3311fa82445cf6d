package lockmark.bind;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.Tree;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import lockmark.compile.Bounded;
import lockmark.compile.Compiled;
import lockmark.compile.Declared;
import lockmark.compile.Javac;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.Program;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Chooses, compiles and adapts the class that an assignment grades. Any thread may call it. */
public final class Binder {
  private final SourceIndex index;
  private final Shape shape;
  private final Chooser.Choice choice;
  private final Declared chosen;

  private Binder(SourceIndex index, Shape shape, Chooser.Choice choice) throws Rejection {
    this.index = index;
    this.shape = shape;
    this.choice = choice;
    Declared type = choice.answer().type();
    if (type == null || !type.unit().syntaxErrors().isEmpty()) {
      throw Javac.rejection(choice.answer().unit().syntaxErrors());
    }
    chosen = type;
  }

  /**
   * Binds a submission to a shape. It may lack some of the methods: see {@link Bound#missing}.
   *
   * @param className the class to grade, by simple or qualified name or by the path of its file;
   *     null to choose as a marker would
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
    var outlines = new TreeOutlines(index);
    Shape.Driver driver = shape.driver();
    DriverCalls calls =
        driver == null ? null : Drivers.read(driver, driver.text(), shape.creation(), outlines);
    Demand demand = calls == null ? new Signatures(outlines, shape) : calls;
    var binder =
        new Binder(index, shape, new Chooser(index, outlines, shape, demand).choose(className));
    Outline outline = outlines.of(binder.chosen);
    binder.requireInstances(outline);
    return calls == null ? binder.direct() : binder.throughDriver(outline, calls);
  }

  private void requireInstances(Outline outline) throws Rejection {
    Declared outer = chosen.outer();
    boolean inner =
        outer != null
            && outer.tree().getKind() != Tree.Kind.INTERFACE
            && chosen.tree().getKind() == Tree.Kind.CLASS
            && (outline.access() & Opcodes.ACC_STATIC) == 0;
    if (inner || !outline.isConcrete()) {
      index.compile(chosen.unit());
      throw misfit(inner ? "lacks the modifier static" : "is abstract");
    }
  }

  private Bound direct() throws Rejection {
    Shape.Creation creation = shape.creation();
    String expression = creation.expression();
    Compiled compiled =
        expression == null
            ? index.compile(chosen.unit())
            : compileWith(Factory.source(chosen, creation));
    var files = new ClassFiles(compiled.classes());
    Outline type = outline(files, chosen.binaryName());
    Demand demand = new Signatures(files, shape);
    Fit fit = ShapeMatcher.match(type, files, demand);
    var gaps = new Gaps(chosen, fit, demand, lost -> lost);
    if (!fit.usable() || gaps.missing().rest() == 0) {
      throw misfit(fit);
    }
    ThreadCasts.rewrite(files);
    Construction construction =
        expression == null
            ? Constructors.find(type, creation, files).orElse(null)
            : Construction.passing(factory(files), 0);
    return new Bound(
        program(files, type, fit, construction),
        compiled.sources(),
        chosen.binaryName(),
        expression != null
            ? Drivers.naming(expression, chosen)
            : construction == null ? "none (static methods)" : construction.spell(),
        describe(demand.members(), fit, Target::spell),
        creation.parameters().isEmpty()
            || (expression != null
                ? Factory.takesArguments(creation)
                : construction != null && construction.takes(0)),
        gaps.missing(),
        gaps.unwritten());
  }

  private Bound throughDriver(Outline outline, DriverCalls calls) throws Rejection {
    var driver = new Drivers(index, chosen, calls, shape);
    Fit fit = choice.answer().fit();
    Set<String> operations =
        shape.methods().stream().map(m -> m.operation().name()).collect(Collectors.toSet());
    Set<String> lost = driver.needing(fit.lacking().keySet());
    if (!fit.usable()
        || lost.contains(Routine.CONSTRUCTOR)
        || lost.containsAll(operations)
        || fit.lacking().keySet().stream().anyMatch(name -> calls.usages(name).isEmpty())) {
      index.compile(chosen.unit());
      throw misfit(fit);
    }
    Compiled compiled = compileWith(driver.source(outline, fit));
    var files = new ClassFiles(compiled.classes());
    Outline type = outline(files, driver.binaryName());
    Shape.Creation given = shape.creation();
    var creation =
        new Shape.Creation(
            given.parameters(), given.takesThreads(), given.optional(), given.spare());
    Fit ofDriver =
        ShapeMatcher.match(
            type,
            files,
            new Signatures(files, new Shape(shape.assignment(), creation, shape.methods())));
    if (!ofDriver.complete()) {
      throw new IllegalStateException(
          "the assignment's driver lacks " + String.join(" and ", ofDriver.missing()));
    }
    if (!requireNonNull(shape.driver()).startsThreads()) {
      ThreadCasts.rewrite(files);
    }
    if (fit.targets().values().stream().anyMatch(target -> target.lead() == Target.Lead.OMITTED)) {
      OwnThreadIds.align(files);
    }
    Construction construction = Constructors.find(type, creation, files).orElse(null);
    var gaps =
        new Gaps(
            chosen,
            fit,
            calls,
            methods -> {
              Set<String> needing = driver.needing(methods);
              return needing.contains(Routine.CONSTRUCTOR)
                  ? operations
                  : operations.stream().filter(needing::contains).collect(Collectors.toSet());
            });
    return new Bound(
        program(files, type, ofDriver, construction),
        compiled.sources(),
        chosen.binaryName(),
        driver.spell(outline),
        describe(calls.members(), fit, Target::spell),
        creation.parameters().isEmpty() || (construction != null && construction.takes(0)),
        gaps.missing(),
        gaps.unwritten());
  }

  /** Compiles the class with a file of the assignment's that calls it. */
  private Compiled compileWith(SourceFile caller) throws Rejection {
    try {
      return index.compile(chosen.unit(), List.of(Javac.parse(caller)));
    } catch (Rejection rejection) {
      index.compile(chosen.unit()); // the student's own errors come first
      String reason = rejection.findings().get(0).message();
      if (reason.matches("cannot find symbol \\(symbol: variable [a-z].*")) {
        throw new IllegalStateException("the assignment's own code does not compile: " + reason);
      }
      String expression = shape.creation().expression();
      throw new Rejection(
          Chooser.invalid(
                  chosen.simpleName()
                      + (expression == null || shape.driver() != null
                          ? " cannot be called as the handout shows: "
                          : " cannot be made with " + Drivers.naming(expression, chosen) + ": ")
                      + reason)
              .at(chosen.unit().file().path(), null)
              .withHint("keep the constructor and the methods as the starter has them"));
    }
  }

  /** The classes, with an adapter for the one that the harness calls. */
  private Program program(
      ClassFiles files, Outline type, Fit fit, @Nullable Construction construction) {
    if (construction != null) {
      files.open(construction.constructor());
    }
    IdleMonitors.drop(files);
    // No Java source can declare a name with a hyphen.
    String adapter = chosen.binaryName() + "-Adapter";
    Map<String, byte[]> classes = files.write();
    var writer =
        new AdapterWriter(adapter.replace('.', '/'), type, fit, construction, shape, files);
    classes.put(adapter, writer.write());
    return new Program(classes, adapter, describe(shape.methods(), fit, Target::name))
        .withSmallItems(writer.hasSmallItems());
  }

  private Routine factory(ClassFiles files) {
    return outline(files, chosen.unit().qualify(Factory.CLASS)).routines().stream()
        .filter(routine -> routine.name().equals(Factory.METHOD))
        .findFirst()
        .orElseThrow();
  }

  private static Outline outline(ClassFiles files, String binaryName) {
    return requireNonNull(files.own(binaryName.replace('.', '/')));
  }

  private static Map<String, String> describe(
      List<Shape.Member> members, Fit fit, Function<Target, String> description) {
    Map<String, String> described = new LinkedHashMap<>();
    for (Shape.Member member : members) {
      Target target = fit.targets().get(member.operation().name());
      if (target != null) {
        described.put(member.operation().name(), description.apply(target));
      }
    }
    return described;
  }

  private Rejection misfit(Fit fit) {
    return misfit("lacks " + String.join(" and ", fit.missing()));
  }

  private Rejection misfit(String fault) {
    return new Rejection(
        Chooser.invalid(
                chosen.simpleName()
                    + " cannot be graded as "
                    + shape.assignment()
                    + ": it "
                    + fault)
            .at(chosen.unit().file().path(), null)
            .withHint(choice.hint()));
  }
}
