package samples;

import java.util.ArrayList;
import java.util.List;

/** What a sample did, in order. */
public class Log {
  public static final List<String> LINES = new ArrayList<>();

  public static void add(Object... words) {
    StringBuilder line = new StringBuilder();
    for (Object word : words) line.append(word).append(' ');
    LINES.add(line.toString().trim());
  }

  public static RuntimeException boom(String where) {
    add(where);
    return new IllegalStateException("boom in " + where);
  }
}
