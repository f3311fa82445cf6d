package lockmark.assignment;

import java.nio.file.Path;
import lockmark.protocol.plan.Check;
import org.jspecify.annotations.Nullable;

/**
 * An instructor's own test or scenario, with points of its own. It has either tests or a check.
 *
 * @param sources the folder of its JUnit tests
 * @param junit a class, or {@code Class#method}
 */
public record Extra(
    String name,
    double points,
    boolean hidden,
    Path sources,
    @Nullable String junit,
    @Nullable Check check) {}
