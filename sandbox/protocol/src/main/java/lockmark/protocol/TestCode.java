package lockmark.protocol;

import java.util.Map;

/**
 * An instructor's compiled JUnit tests, and which of them to run.
 *
 * @param selector a class, or {@code Class#method}
 */
public record TestCode(Map<String, byte[]> classes, String selector) {}
