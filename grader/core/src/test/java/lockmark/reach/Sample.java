package lockmark.reach;

import java.util.List;
import lockmark.bind.Binder;
import lockmark.bind.Bound;
import lockmark.intake.Rejection;
import lockmark.intake.SourceFile;
import lockmark.protocol.plan.Operation;
import lockmark.shape.Shape;

/** A class {@code S} bound from its members, of which the constructor and {@code op} are graded. */
public record Sample(List<SourceFile> sources, Reach reach) {
  private static final String IMPORTS =
      "import java.util.*; import java.util.function.*; import java.util.concurrent.*;"
          + " import java.util.concurrent.atomic.*; import java.util.concurrent.locks.*;"
          + " import java.lang.invoke.*; ";

  public static Sample of(String members) {
    return ofClass("class S { " + members + " }", "op");
  }

  /** The same, where {@code op} has an item as its parameter. */
  public static Sample takingAnItem(String members) {
    return bind("class S { " + members + " }", "op", List.of(Operation.Value.ITEM));
  }

  public static Sample ofClass(String declaration, String method) {
    return bind(declaration, method, List.of());
  }

  private static Sample bind(String declaration, String method, List<Operation.Value> parameters) {
    Operation operation = new Operation(method, parameters, Operation.Value.NOTHING, null);
    Shape shape =
        new Shape(
            "sample",
            new Shape.Creation(List.of(), false, true, null),
            List.of(new Shape.Member(operation, List.of(method), false)));
    try {
      Bound bound =
          Binder.bind(List.of(new SourceFile("S.java", IMPORTS + declaration)), shape, "S");
      return new Sample(bound.sources(), Reach.of(bound.program()));
    } catch (Rejection e) {
      throw new AssertionError("the sample does not bind", e);
    }
  }
}
