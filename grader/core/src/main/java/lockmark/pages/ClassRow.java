package lockmark.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import lockmark.protocol.result.Finding;
import org.jspecify.annotations.Nullable;

/**
 * One student in the overview of a class.
 *
 * @param link where the student's report is, if there is one
 * @param verdict a report's, or {@code missing}
 * @param comment the instructor's, on a score that was overridden
 */
public record ClassRow(
    String id,
    String name,
    boolean late,
    @Nullable String link,
    String verdict,
    @Nullable Double score,
    double maxScore,
    @Nullable String comment,
    List<Finding> findings) {

  public Optional<Finding> firstError() {
    return findings.stream().filter(Finding::fails).findFirst();
  }

  /** The link with each part of its path encoded, so that no name can change its meaning. */
  public String href() {
    return Arrays.stream(Objects.requireNonNullElse(link, "").split("/", -1))
        .map(part -> java.net.URLEncoder.encode(part, UTF_8).replace("+", "%20"))
        .collect(joining("/"));
  }
}
