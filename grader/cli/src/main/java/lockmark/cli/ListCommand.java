package lockmark.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import lockmark.assignment.Catalog;
import lockmark.protocol.result.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lockmark list}. */
@Command(name = "list", description = "Show the catalog of assignments.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ListCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin JsonOption json;

  /** One assignment, as the JSON has it. */
  record Entry(String id, String title, String topic, String mayUse, double maxScore) {}

  @Override
  public Integer call() throws IOException {
    json.check();
    Catalog catalog = Catalog.installed();
    List<Entry> entries =
        catalog.ids().stream()
            .map(catalog::find)
            .map(
                a ->
                    new Entry(
                        a.id(),
                        a.title(),
                        a.topic(),
                        Names.of(a.allowance().level()),
                        a.rubric().maxScore()))
            .sorted(Comparator.comparing(Entry::topic))
            .toList();
    PrintWriter out = spec.commandLine().getOut();
    if (!json.replacesText()) {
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
