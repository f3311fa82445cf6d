import java.util.ArrayList;
import java.util.List;

/**
 * What a priority queue means: the item with the lowest score leaves first. Ties may go either way,
 * so tests give equal scores only to equal items.
 */
public class ScoreQueue {
  private final List<Integer> items = new ArrayList<>();
  private final List<Integer> scores = new ArrayList<>();

  public void add(int item, int score) {
    int place = 0;
    while (place < scores.size() && scores.get(place) < score) {
      place++;
    }
    items.add(place, item);
    scores.add(place, score);
  }

  /** The item with the lowest score, or null if there is none. */
  public Integer removeMin() {
    if (items.isEmpty()) {
      return null;
    }
    scores.remove(0);
    return items.remove(0);
  }
}
