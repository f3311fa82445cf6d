package lockmark.protocol;

import java.util.Map;

/** The class files of a sequential specification, by binary name, and which one to construct. */
public record SpecificationCode(Map<String, byte[]> classes, String className) {}
