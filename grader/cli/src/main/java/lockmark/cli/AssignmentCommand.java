package lockmark.cli;

import picocli.CommandLine.Command;

/** {@code lockmark assignment}. */
@Command(
    name = "assignment",
    description = "Write or adopt an assignment, prove it sound, or pack it.",
    subcommands = {
      AssignmentNewCommand.class,
      AssignmentAdoptCommand.class,
      AssignmentVerifyCommand.class,
      AssignmentHandoutCommand.class,
      AssignmentExportCommand.class
    })
final class AssignmentCommand {}
