package lockmark.view;

import java.util.List;
import lockmark.text.Printable;

/** Lines of output. All text goes through here, which keeps control codes out of it. */
final class Page {
  static final int WIDTH = 100;

  /** An ANSI colour or weight. */
  enum Ink {
    PLAIN(0),
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Ink(int code) {
      this.code = code;
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final boolean coloured;

  Page(boolean coloured) {
    this.coloured = coloured;
  }

  Page add(Ink ink, String words) {
    String safe = Printable.of(words);
    text.append(coloured && ink != Ink.PLAIN ? "\033[" + ink.code + "m" + safe + "\033[0m" : safe);
    return this;
  }

  void line(String words) {
    add(Ink.PLAIN, words.stripTrailing());
    text.append('\n');
  }

  /** Wraps at spaces; the first line starts after {@code used} columns that are already written. */
  void paragraph(int used, int indent, String words) {
    var line = new StringBuilder();
    int start = used;
    for (String word : words.split(" ", -1)) {
      if (!line.isEmpty() && start + line.length() + word.length() > WIDTH) {
        line(line.toString());
        add(Ink.PLAIN, " ".repeat(indent));
        start = indent;
        line.setLength(0);
      }
      line.append(word).append(' ');
    }
    line(line.toString());
  }

  /** An indented paragraph. */
  void paragraph(String words) {
    add(Ink.PLAIN, "  ").paragraph(2, 2, words);
  }

  static String pad(String words, int width) {
    return words + " ".repeat(Math.max(0, width - words.length()));
  }

  /** Rows in columns as wide as their contents; the first {@code numeric} are set to the right. */
  void table(int indent, int numeric, List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      var line = new StringBuilder(" ".repeat(indent));
      for (int i = 0; i < row.size(); i++) {
        String cell = row.get(i);
        line.append(
                i < numeric ? " ".repeat(widths[i] - cell.length()) + cell : pad(cell, widths[i]))
            .append("  ");
      }
      line(line.toString());
    }
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
