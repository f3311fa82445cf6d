package lockmark.bind;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lockmark.bind.DriverText.Usage;
import lockmark.compile.Declared;
import lockmark.compile.Edits;
import lockmark.compile.Shadows;
import lockmark.compile.SourceIndex;
import lockmark.compile.Unit;
import lockmark.intake.SourceFile;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/**
 * Fits an assignment's driver to the submission's class. Only the driver's text changes: its calls
 * get the student's names, and its own names give way to the student's.
 */
final class Drivers {
  /** The compiler supplies a class of this name. */
  private static final String THREAD_ID = "lockmark.supplied.ThreadID.get()";

  private static final String PREFIX = "Driver$";

  private final Declared chosen;
  private final Set<String> taken;
  private final Shape.Creation creation;
  private final String className;
  final DriverCalls calls;

  /** The calls are those of the driver as its author wrote it. */
  Drivers(SourceIndex index, Declared chosen, DriverCalls calls, Shape shape) {
    Shape.Driver driver = requireNonNull(shape.driver());
    this.chosen = chosen;
    this.creation = shape.creation();
    taken = new HashSet<>(index.neighbours(chosen.unit()));
    List<String> clashing = calls.text.types().filter(taken::contains).distinct().toList();
    String text = driver.text();
    for (String name : clashing) {
      text = replaceWord(text, name, PREFIX + name);
    }
    className = (clashing.contains(driver.className()) ? PREFIX : "") + driver.className();
    this.calls = clashing.isEmpty() ? calls : read(driver, text, creation, calls.outlines);
  }

  static DriverCalls read(
      Shape.Driver driver, String text, Shape.Creation creation, TreeOutlines outlines) {
    SourceFile file = new SourceFile(driver.className() + ".java", text).asSupplied();
    return new DriverCalls(new DriverText(file), driver, creation, outlines);
  }

  /** The text with the class in place of {@code Solution}, for a file in the same package. */
  static String naming(String text, Declared chosen) {
    String name = chosen.qualifiedName().substring(chosen.unit().qualify("").length());
    return replaceWord(text, DriverText.SOLUTION, name);
  }

  private static String replaceWord(String text, String word, String replacement) {
    return text.replaceAll(
        "(?<![\\w$])" + Pattern.quote(word) + "(?![\\w$])", Matcher.quoteReplacement(replacement));
  }

  String binaryName() {
    return chosen.unit().qualify(className);
  }

  /** The driver's methods that cannot do without these of the submission's. */
  Set<String> needing(Set<String> methods) {
    return calls.text.callersOf(methods.stream().flatMap(m -> calls.usages(m).stream()).toList());
  }

  /** The driver's source, in the package of the chosen class. */
  SourceFile source(Outline type, Fit fit) {
    Unit unit = calls.text.unit;
    Edits edits = new Edits(unit);
    Shadows.avoid(unit, taken, edits);
    fit.targets()
        .forEach((name, target) -> calls.usages(name).forEach(call -> adapt(call, target, edits)));
    for (Usage usage : calls.usages(Routine.CONSTRUCTOR)) {
      String made = construction(type, usage, edits);
      if (made != null) {
        edits.replace(usage.tree(), (usage.arguments() == null ? "() -> " : "") + made);
      }
    }
    fit.lacking().keySet().stream()
        .flatMap(name -> calls.usages(name).stream())
        .map(usage -> requireNonNull(usage.within()).getBody())
        .distinct()
        .forEach(body -> edits.replace(body, "{ throw new java.lang.AbstractMethodError(); }"));
    return new SourceFile(
        unit.file().path(), chosen.unit().packageLine() + naming(edits.apply(), chosen));
  }

  private void adapt(Usage usage, Target target, Edits edits) {
    Unit unit = calls.text.unit;
    ExpressionTree select =
        usage.tree() instanceof MethodInvocationTree call ? call.getMethodSelect() : usage.tree();
    int end = unit.end(select);
    boolean viewed = target.view() != null && select instanceof MemberSelectTree;
    edits.replace(
        end - usage.name().length(), end, viewed ? target.name() : target.method().name());
    List<? extends ExpressionTree> given = usage.arguments();
    if (given == null) {
      return;
    }
    List<Type> types = target.method().parameters();
    List<String> written = given.stream().map(edits::textOf).toList();
    List<String> arguments = new ArrayList<>();
    if (target.lead() == Target.Lead.THREAD_ID) {
      arguments.add(THREAD_ID);
    }
    for (int i = target.lead() == Target.Lead.OMITTED ? 1 : 0; i < given.size(); i++) {
      int position = arguments.size();
      arguments.add(
          position < types.size() && calls.text.isNumeric(given.get(i), usage)
              ? converted(written.get(i), types.get(position))
              : written.get(i));
    }
    if (!arguments.equals(written)) {
      edits.replace(end, unit.end(usage.tree()), "(" + String.join(", ", arguments) + ")");
    }
  }

  /** Java does not turn an {@code int} into a narrower number or into another box by itself. */
  private static String converted(String number, Type wanted) {
    String primitive = CarrierTypes.simpleName(wanted).toLowerCase(Locale.ROOT);
    return wanted.getClassName().matches("byte|short|java\\.lang\\.(Byte|Short|Long|Double)")
        ? "(" + primitive + ") (" + number + ")"
        : number;
  }

  /** What takes the place of a {@code new Solution}; null if it can stay. */
  private @Nullable String construction(Outline type, Usage usage, Edits edits) {
    if (creation.expression() != null) {
      return "((Solution) (" + creation.expression() + "\n))";
    }
    Construction construction = calls.construction(type, usage).orElseThrow();
    Routine constructor = construction.constructor();
    List<? extends ExpressionTree> given = usage.arguments();
    if (DriverCalls.isAsWritten(constructor, usage)
        && (given == null || construction.equals(Construction.passing(constructor, 0)))) {
      return null;
    }
    return IntStream.range(0, construction.arguments().size())
        .mapToObj(
            i -> {
              Construction.Argument argument = construction.arguments().get(i);
              if (construction.makesObject(i)) {
                return "new " + calls.outlines.sourceName(constructor.parameters().get(i)) + "()";
              } else if (argument.madeUp()) {
                return construction.literal(i);
              }
              return given == null
                  ? calls.offers(usage).get(argument.value()).name()
                  : edits.textOf(given.get(argument.value()));
            })
        .collect(joining(", ", "new Solution(", ")"));
  }

  /** The constructor that the driver calls, for the report. */
  String spell(Outline type) {
    return creation.expression() != null
        ? naming(creation.expression(), chosen)
        : calls.usages(Routine.CONSTRUCTOR).stream()
            .flatMap(usage -> calls.construction(type, usage).stream())
            .map(Construction::spell)
            .findFirst()
            .orElse(chosen.simpleName());
  }
}
