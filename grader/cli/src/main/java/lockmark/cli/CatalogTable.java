package lockmark.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Names;
import lockmark.shape.Allowance;

/** The catalog as one Markdown table. */
final class CatalogTable {
  private CatalogTable() {}

  static String of(List<Assignment> assignments) {
    var table =
        new StringBuilder("| id | task | may use | demanded beside safety |\n|---|---|---|---|\n");
    String topic = null;
    for (Assignment assignment : assignments) {
      if (!assignment.topic().equals(topic)) {
        topic = assignment.topic();
        table.append("| **").append(topic).append("** | | | |\n");
      }
      String demands =
          assignment.plan(Set.of(), true).checks().stream()
              .skip(1)
              .map(Check::promise)
              .collect(joining("; "));
      table.append(
          String.join(
              " | ",
              "| [" + assignment.id() + "](../assignments/" + assignment.id() + "/handout.md)",
              assignment.title(),
              mayUse(assignment),
              demands + " |\n"));
    }
    return table.toString();
  }

  private static String mayUse(Assignment assignment) {
    Allowance allowance = assignment.allowance();
    return Stream.of(
            Stream.of(allowance.level())
                .filter(level -> level != Allowance.Level.NOTHING)
                .map(Names::of),
            allowance.allow().stream()
                .map(entry -> "`" + entry.substring(entry.lastIndexOf('.') + 1) + "`"),
            Stream.of("supplied classes").filter(text -> Files.exists(assignment.supplied())))
        .flatMap(words -> words)
        .collect(joining(", "));
  }
}
