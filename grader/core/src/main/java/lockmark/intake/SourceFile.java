package lockmark.intake;

/**
 * One decoded source file.
 *
 * @param path where it lies in the submission, with forward slashes; for a lone file, its name
 * @param text with {@code \n} for every line end
 */
public record SourceFile(String path, String text) {
  /** No path in a submission starts with a slash. */
  private static final String SUPPLIED = "/supplied/";

  /**
   * This file as one that the assignment supplies: it replaces a student's copy, and is not judged.
   */
  public SourceFile asSupplied() {
    return new SourceFile(SUPPLIED + path, text);
  }

  public boolean isSupplied() {
    return path.startsWith(SUPPLIED);
  }
}
