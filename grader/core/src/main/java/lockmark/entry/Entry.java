package lockmark.entry;

import java.util.List;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A main method, a test method, or a test class whose methods cannot be told.
 *
 * @param name for people, and unique in its project: {@code CounterTest#adds} or {@code Demo.main}
 * @param selector what to give to {@code --main} or {@code --test} to run it alone
 * @param type the binary name of its class
 * @param method null if it stands for a whole class
 * @param operation for {@link lockmark.api.Subject#call}
 * @param hasCases whether it is called with index 0, 1, 2 and so on, until there is no such case
 * @param line of its first statement, or of its first compile error
 * @param reason why it is not runnable
 * @param errors those that keep its class from compiling
 */
public record Entry(
    String name,
    String selector,
    String type,
    @Nullable String method,
    int operation,
    Kind kind,
    boolean hasCases,
    String file,
    @Nullable Integer line,
    Status status,
    @Nullable String reason,
    List<Finding> errors) {

  public enum Kind {
    MAIN,
    TEST
  }

  public enum Status {
    RUNNABLE,

    /** JUnit would skip it too. */
    DISABLED,

    /** JUnit would run it or fail it, and Lockmark cannot tell how. It is never a pass. */
    CANNOT_RUN
  }
}
