package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.protocol.result.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lockmark list}. */
@Command(name = "list", description = "Show the catalog of assignments.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ListCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;

  @Option(
      names = "--markdown",
      description = "Show it as a Markdown table, with what each assignment demands.")
  boolean markdown;

  /** One assignment, as the JSON has it. */
  record Entry(String id, String title, String topic, String mayUse, double maxScore) {}

  @Override
  public Integer call() throws IOException {
    json.check();
    Catalog catalog = Catalog.installed();
    List<Assignment> assignments =
        catalog.ids().stream()
            .map(catalog::find)
            .sorted(Comparator.comparing(Assignment::topic))
            .toList();
    List<Entry> entries =
        assignments.stream()
            .map(
                a ->
                    new Entry(
                        a.id(),
                        a.title(),
                        a.topic(),
                        Names.of(a.allowance().level()),
                        a.rubric().maxScore()))
            .toList();
    PrintWriter out = spec.commandLine().getOut();
    if (markdown && !json.replacesText()) {
      out.print(CatalogTable.of(assignments));
    } else if (!json.replacesText()) {
      String topic = null;
      for (Entry entry : entries) {
        if (!entry.topic().equals(topic)) {
          out.println((topic == null ? "" : "\n") + entry.topic());
          topic = entry.topic();
        }
        out.printf("  %-26s%s%n", entry.id(), entry.title());
      }
    }
    json.write(out, entries);
    return 0;
  }
}
