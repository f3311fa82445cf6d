package lockmark.benchmark;

import java.util.ArrayList;
import java.util.List;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import picocli.CommandLine.Parameters;

/** The assignments that a benchmark is run on. */
final class AssignmentChoice {
  @Parameters(
      paramLabel = "ID",
      description = "Assignments, by id or folder; all if none is named.")
  List<String> ids = new ArrayList<>();

  List<Assignment> assignments() {
    Catalog catalog = Catalog.installed();
    return (ids.isEmpty() ? catalog.ids() : ids).stream().map(catalog::find).toList();
  }
}
