package lockmark.compile;

import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to the text of a parsed file. One that lies inside another is dropped. */
public final class Edits {
  private record Edit(int start, int end, String text) {}

  private final Unit unit;
  private final List<Edit> edits = new ArrayList<>();

  public Edits(Unit unit) {
    this.unit = unit;
  }

  public void replace(Tree node, String text) {
    replace(unit.start(node), unit.end(node), text);
  }

  public void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text));
  }

  /** The text of a node, with the changes inside it that have been made so far. */
  public String textOf(Tree node) {
    return apply(unit.start(node), unit.end(node));
  }

  /** The whole text, changed. */
  public String apply() {
    return apply(0, unit.file().text().length());
  }

  private String apply(int from, int to) {
    String text = unit.file().text();
    StringBuilder changed = new StringBuilder();
    int at = from;
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(edit -> -edit.end()));
    for (Edit edit : edits) {
      if (edit.start() >= at && edit.end() <= to) {
        changed.append(text, at, edit.start()).append(edit.text());
        at = edit.end();
      }
    }
    return changed.append(text, at, to).toString();
  }
}
