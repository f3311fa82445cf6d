package lockmark.text;

/** Words of the commands that a user is told to type. */
public final class ShellWords {
  private ShellWords() {}

  /** Double quotes work in every shell, those of Windows too, unless the word would be expanded. */
  public static String quote(String word) {
    if (word.matches("(?!#)[\\p{L}\\p{N}_./:#+-]+")) {
      return word;
    }
    return word.matches("[^\"$`!]*[^\"$`!\\\\]")
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
