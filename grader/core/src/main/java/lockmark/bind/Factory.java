package lockmark.bind;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lockmark.compile.Declared;
import lockmark.intake.SourceFile;
import lockmark.shape.Shape;

/** The class that holds an assignment's {@code create} expression. */
final class Factory {
  static final String CLASS = "Lockmark$Factory";
  static final String METHOD = "create";

  private Factory() {}

  /** Its method takes the handout's arguments, and then the number of threads. */
  static SourceFile source(Declared chosen, Shape.Creation creation) {
    List<String> names = creation.parameters();
    String parameters =
        Stream.concat(names.stream(), Stream.of(names.contains("threads") ? "unused$" : "threads"))
            .collect(joining(", int ", "(int ", ")"));
    // The expression sees what the graded class sees.
    String imports =
        chosen.unit().tree().getImports().stream()
            .map(i -> i.toString().strip())
            .collect(joining());
    String text =
        "final class %s { static Solution %s%s throws java.lang.Throwable { return (Solution) (%s\n); } }"
            .formatted(CLASS, METHOD, parameters, creation.expression());
    return new SourceFile(
            CLASS + ".java", chosen.unit().packageLine() + imports + Drivers.naming(text, chosen))
        .asSupplied();
  }

  /** Whether the expression uses the handout's first argument. */
  static boolean takesArguments(Shape.Creation creation) {
    return Pattern.compile("\\b" + Pattern.quote(creation.parameters().get(0)) + "\\b")
        .matcher(requireNonNull(creation.expression()))
        .find();
  }
}
