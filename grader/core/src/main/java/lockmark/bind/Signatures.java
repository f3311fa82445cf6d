package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.plan.Operation.Value;
import lockmark.shape.Shape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;

/** What the harness needs of a class: methods whose types suit, whatever they are called. */
final class Signatures implements Demand {
  private static final Set<String> AMOUNTS =
      Set.of("permit", "permits", "n", "k", "count", "amount", "units", "tokens", "delta");

  private final Outlines outlines;
  private final Shape shape;

  Signatures(Outlines outlines, Shape shape) {
    this.outlines = outlines;
    this.shape = shape;
  }

  @Override
  public List<Shape.Member> members() {
    return shape.methods();
  }

  @Override
  public Optional<String> lacksConstructor(Outline type, boolean allStatic) {
    Shape.Creation creation = shape.creation();
    return creation.expression() != null
            || (allStatic && creation.parameters().isEmpty())
            || Constructors.find(type, creation, outlines).isPresent()
        ? Optional.empty()
        : Optional.of(Constructors.wanted(creation));
  }

  @Override
  public Optional<Target> target(
      Operation operation, @Nullable Routine view, Routine method, @Nullable Target acquirer) {
    List<Type> parameters = method.parameters();
    int wanted = operation.parameters().size();
    boolean token =
        acquirer != null
            && parameters.size() > wanted
            && endsWithToken(parameters, wanted, acquirer);
    int extra = parameters.size() - wanted - (token ? 1 : 0);
    if (extra < 0
        || extra > 1
        || (extra == 1 && !CarrierTypes.isWhole(parameters.get(0)))
        || !gives(method.result(), operation.returns())) {
      return Optional.empty();
    }
    for (int i = 0; i < wanted; i++) {
      if (!carries(parameters.get(extra + i), operation.parameters().get(i))) {
        return Optional.empty();
      }
    }
    Target.Lead lead = Target.Lead.NONE;
    if (extra == 1) {
      boolean amount =
          !shape.creation().takesThreads()
              && wanted == 0
              && !Collections.disjoint(AMOUNTS, Spelling.words(method.nameOf(0)));
      lead = amount ? Target.Lead.ONE : Target.Lead.THREAD_ID;
    }
    return Optional.of(new Target(view, method, lead, token));
  }

  @Override
  public String wanted(Shape.Member member) {
    Operation operation = member.operation();
    return spell(operation.returns())
        + " "
        + operation.name()
        + operation.parameters().stream().map(Signatures::spell).collect(joining(", ", "(", ")"));
  }

  private static String spell(Value value) {
    return switch (value) {
      case NOTHING -> "void";
      case BOOLEAN -> "boolean";
      case NUMBER -> "int";
      case ITEM -> "T";
    };
  }

  private static boolean endsWithToken(List<Type> parameters, int wanted, Target acquirer) {
    Type last = parameters.get(parameters.size() - 1);
    // After "int lock(int id)", the int of "unlock(int)" is the id again.
    boolean isId =
        CarrierTypes.isWhole(last)
            && acquirer.lead() != Target.Lead.NONE
            && parameters.size() == wanted + 1;
    return last.equals(acquirer.method().result()) && !isId;
  }

  private boolean gives(Type type, Value value) {
    return value == Value.NOTHING
        || carries(type, value)
        || (value != Value.BOOLEAN && CarrierTypes.isOptional(type));
  }

  private boolean carries(Type type, Value value) {
    return switch (value) {
      case NOTHING -> false;
      case BOOLEAN -> type.equals(Type.BOOLEAN_TYPE) || type.equals(CarrierTypes.BOOLEAN);
      case NUMBER -> CarrierTypes.isNumeric(type) || CarrierTypes.isGeneral(type);
      case ITEM ->
          CarrierTypes.isPlain(type) || CarrierTypes.itemConstructor(type, outlines).isPresent();
    };
  }
}
