package lockmark.intake;

/**
 * One decoded source file.
 *
 * @param path where it lies in the submission, with forward slashes; for a lone file, its name
 * @param text with {@code \n} for every line end
 */
public record SourceFile(String path, String text) {}
