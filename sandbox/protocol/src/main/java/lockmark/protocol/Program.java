package lockmark.protocol;

import java.util.Map;
import lockmark.protocol.plan.Call;

/**
 * Compiled code, bound to an assignment's operations.
 *
 * @param classes class files by binary name, such as {@code locks.Mcs$Node}
 * @param adapter the one among them that implements {@link lockmark.api.Subject}
 * @param methodNames the program's own name for each operation, for use in messages
 */
public record Program(
    Map<String, byte[]> classes, String adapter, Map<String, String> methodNames) {

  /** A call as the program's author would write it. */
  public String spell(Call call) {
    String name = methodNames.getOrDefault(call.operation(), call.operation());
    return new Call(name, call.arguments()).toString();
  }
}
