package lockmark.bind;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.compile.Compiled;
import lockmark.compile.Declared;
import lockmark.compile.SourceIndex;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.shape.Shape;
import org.objectweb.asm.Opcodes;

/** Puts an assignment's driver in front of the submission's class. */
final class Drivers {
  private static final Pattern SOLUTION = Pattern.compile("\\bSolution\\b");

  private Drivers() {}

  /** A class fits if it has methods of the right names. Their types are left to the compiler. */
  static Fit match(List<Routine> methods, Shape.Driver driver) {
    Map<String, Target> targets = new LinkedHashMap<>();
    List<String> missing = new ArrayList<>();
    for (String name : driver.methods()) {
      methods.stream()
          .filter(method -> method.name().equals(name))
          .max(Comparator.comparing(method -> method.is(Opcodes.ACC_PUBLIC)))
          .ifPresentOrElse(
              method -> targets.put(name, new Target(null, method, Target.Lead.NONE, false)),
              () -> missing.add("a method " + name + " that is not private"));
    }
    return new Fit(null, targets, 0, missing);
  }

  /** Compiles the class together with the driver, which goes into its package. */
  static Compiled compile(SourceIndex index, Declared chosen, Shape.Driver driver)
      throws Rejection {
    Object pack = chosen.unit().tree().getPackageName();
    String text =
        SOLUTION
            .matcher(driver.text())
            .replaceAll(Matcher.quoteReplacement(chosen.qualifiedName()));
    SourceFile file =
        new SourceFile(
                driver.className() + ".java", (pack == null ? "" : "package " + pack + "; ") + text)
            .asSupplied();
    try {
      return index.compile(chosen.unit(), List.of(file));
    } catch (Rejection rejection) {
      List<Finding> own =
          rejection.findings().stream()
              .filter(finding -> !file.path().equals(finding.file()))
              .toList();
      if (!own.isEmpty()) {
        throw new Rejection(own);
      }
      throw new Rejection(
          Finding.of(
                  Kind.INVALID_SUBMISSION,
                  Stage.COMPILE,
                  chosen.simpleName()
                      + " cannot be called as the handout shows: "
                      + rejection.findings().get(0).message())
              .at(chosen.unit().file().path(), null)
              .withHint("keep the constructor and the methods as the starter has them"));
    }
  }
}
