package lockmark.handout;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockmark.assignment.Assignment;
import lockmark.intake.Decoder;

/**
 * An assignment's handout. What stands between a line {@code <!-- may use -->} and a line {@code
 * <!-- end -->} is written from the assignment's settings, and so is what follows {@code <!-- not
 * checked -->}. The file keeps a copy for those who read it directly.
 */
public final class HandoutText {
  private static final Pattern GENERATED =
      Pattern.compile("(?ms)^<!-- (may use|not checked) --> *\\n.*?^<!-- end --> *(\\n|\\z)");

  private static final int WIDTH = 100;

  private final Assignment assignment;
  private final String stored;

  private HandoutText(Assignment assignment, String stored) {
    this.assignment = assignment;
    this.stored = stored;
  }

  public static HandoutText of(Assignment assignment) throws IOException {
    return new HandoutText(assignment, Decoder.text(Files.readAllBytes(assignment.handout())));
  }

  /** The assignment's handout, or else those of its parts, one after the other. It may be empty. */
  public static String forStudents(Assignment assignment) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Assignment each :
        Files.exists(assignment.handout()) ? List.of(assignment) : assignment.parts()) {
      if (Files.exists(each.handout())) {
        texts.add(of(each).forStudents());
      }
    }
    return String.join("\n", texts);
  }

  /** The Markdown that students get, which has no markers. */
  public String forStudents() {
    return GENERATED
        .matcher(marked())
        .replaceAll(part -> Matcher.quoteReplacement(part(part.group(1))));
  }

  /** What the file should hold. */
  public String refreshed() {
    return GENERATED
        .matcher(marked())
        .replaceAll(
            part -> {
              String text =
                  "<!-- " + part.group(1) + " -->\n" + part(part.group(1)) + "<!-- end -->\n";
              return Matcher.quoteReplacement(text);
            });
  }

  /** Whether the assignment has a handout of its own, in which a generated part is out of date. */
  public boolean isStale() {
    return assignment.handout().startsWith(assignment.folder()) && !refreshed().equals(stored);
  }

  /** Students are told what a person judges, even if the author left no place for it. */
  private String marked() {
    return assignment.notChecked().isEmpty() || stored.contains("<!-- not checked -->")
        ? stored
        : stored.stripTrailing() + "\n\n<!-- not checked -->\n<!-- end -->\n";
  }

  private String part(String name) {
    if (name.equals("may use") && !assignment.parts().isEmpty()) {
      return assignment.parts().stream()
          .map(part -> "For `" + part.id() + "`:\n\n" + list(AllowanceText.of(part.allowance())))
          .collect(Collectors.joining("\n"));
    } else if (name.equals("may use")) {
      return list(AllowanceText.of(assignment.allowance()));
    }
    return assignment.notChecked().isEmpty()
        ? ""
        : "No test can tell the following, so a person may look at your code for it:\n\n"
            + list(assignment.notChecked());
  }

  private static String list(List<String> items) {
    var text = new StringBuilder();
    for (String item : items) {
      int lineStart = text.length();
      text.append('-');
      for (String word : item.strip().split("\\s+", -1)) {
        // A line that began with a sign could be read as a heading or a new item.
        if (text.length() - lineStart + word.length() >= WIDTH && word.matches("[`\\p{L}].*")) {
          lineStart = text.append('\n').length();
          text.append(' ');
        }
        text.append(' ').append(word);
      }
      text.append('\n');
    }
    return text.toString();
  }
}
