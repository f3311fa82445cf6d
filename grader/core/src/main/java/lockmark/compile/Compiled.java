package lockmark.compile;

import java.util.List;
import java.util.Map;
import lockmark.intake.SourceFile;

/**
 * What javac made.
 *
 * @param classes class files by binary name
 * @param sources the submission's files that they came from
 */
public record Compiled(Map<String, byte[]> classes, List<SourceFile> sources) {}
