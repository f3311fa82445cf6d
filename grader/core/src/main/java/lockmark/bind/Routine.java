package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.objectweb.asm.Type;

/**
 * A method or a constructor.
 *
 * @param owner the internal name of the class that declares it
 * @param stub whether its body is empty or only throws
 * @param firstParameter that parameter's name; empty if there is none or it is not known
 */
record Routine(
    String owner, String name, String descriptor, int access, boolean stub, String firstParameter) {
  static final String CONSTRUCTOR = "<init>";

  List<Type> parameters() {
    return List.of(Type.getArgumentTypes(descriptor));
  }

  Type result() {
    return Type.getReturnType(descriptor);
  }

  boolean is(int flag) {
    return (access & flag) != 0;
  }

  boolean fromJdk() {
    return owner.startsWith("java/");
  }

  /** As in {@code lock(int)}. */
  String spell() {
    return (name.equals(CONSTRUCTOR) ? CarrierTypes.simpleName(Type.getObjectType(owner)) : name)
        + parameters().stream().map(CarrierTypes::simpleName).collect(joining(", ", "(", ")"));
  }
}
