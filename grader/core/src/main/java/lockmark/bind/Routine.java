package lockmark.bind;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.objectweb.asm.Type;

/**
 * A method or a constructor.
 *
 * @param owner the internal name of the class that declares it
 * @param stub whether its body is empty, only throws, or only returns a constant
 * @param names those of its parameters; empty if they are not known
 */
record Routine(
    String owner, String name, String descriptor, int access, boolean stub, List<String> names) {
  static final String CONSTRUCTOR = "<init>";

  List<Type> parameters() {
    return List.of(Type.getArgumentTypes(descriptor));
  }

  /** A parameter's name; empty if it is not known. */
  String nameOf(int position) {
    return position < names.size() ? names.get(position) : "";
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
