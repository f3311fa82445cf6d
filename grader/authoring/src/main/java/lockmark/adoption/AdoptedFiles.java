package lockmark.adoption;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lockmark.adoption.ProjectLayout.JavaFile;
import lockmark.assignment.AssignmentException;
import lockmark.authoring.Bundle;
import lockmark.intake.Decoder;
import lockmark.text.Suggestions;

/** Sorts a project's files into the folders of an assignment. */
final class AdoptedFiles {
  private static final String KEEP = "(?i)\\b(do not|don't|must not) (modify|change|edit)\\b";
  private static final Pattern KEEP_WHOLE = Pattern.compile(KEEP + " this (file|class|interface)");
  private static final Pattern TO_DO = Pattern.compile("(?i)\\bTODO\\b|\\bFIXME\\b|your code");
  private static final Pattern HIDDEN = Pattern.compile("(?<![a-z])hidden|Hidden");
  private static final Pattern DISABLED =
      Pattern.compile(
          "@([\\w.]+\\.)?(Disabled|Ignore)\\b([ \\t]*\\((\"([^\"\\\\\\n]|\\\\.)*\"|[^\")\\n])*\\))?");

  final Bundle bundle = new Bundle();
  final List<String> supplied = new ArrayList<>();

  /** The classes of the model solution that the skeleton lacks, and that a test names. */
  final List<String> toBeWritten = new ArrayList<>();

  AdoptedFiles(
      Adoption.Wishes wishes, ProjectLayout project, List<JavaFile> solution, ProjectJars jars)
      throws IOException {
    requireKnown(
        wishes.hidden(), "--hidden", project.sources.stream().filter(JavaFile::isTest).toList());
    requireKnown(wishes.supplied(), "--supplied", project.sources);
    for (JavaFile file : project.sources) {
      if (file.isTest()) {
        boolean hidden = isAmong(wishes.hidden(), file) || HIDDEN.matcher(file.place()).find();
        bundle.add(
            (hidden ? "hidden/" : "tests/") + file.name(),
            wishes.enablesDisabled() ? DISABLED.matcher(file.text()).replaceAll("") : file.text());
      } else if (isAmong(wishes.supplied(), file) || saysItIsFixed(file.text())) {
        bundle.add("supplied/" + file.name(), file.text());
        supplied.add(file.name());
      } else {
        bundle.add("starter/" + file.name(), file.text());
      }
    }
    for (JavaFile file : solution) {
      List<JavaFile> originals =
          project.sources.stream().filter(own -> own.name().equals(file.name())).toList();
      if (!file.isTest()
          && !supplied.contains(file.name())
          && originals.stream().noneMatch(JavaFile::isTest)) {
        bundle.add("reference/" + file.name(), file.text());
        var name = Pattern.compile("\\b" + Pattern.quote(simpleName(file)) + "\\b");
        if (originals.isEmpty()
            && project.sources.stream()
                .anyMatch(own -> own.isTest() && name.matcher(own.text()).find())) {
          toBeWritten.add(file.type());
        }
      }
    }
    add("lib/", jars.jars);
    add("resources/", project.resources);
    bundle.add("handout.md", handout(project));
  }

  private void add(String folder, Map<String, Path> files) throws IOException {
    for (Map.Entry<String, Path> file : files.entrySet()) {
      bundle.add(folder + file.getKey(), Files.readAllBytes(file.getValue()));
    }
  }

  /** In so many words, or in the comment at its top; and it leaves nothing to do. */
  private static boolean saysItIsFixed(String text) {
    String header =
        text.split("(?m)^[ \\t]*(public |final |abstract )*(class|interface|enum|record) ", 2)[0];
    return !TO_DO.matcher(text).find()
        && (KEEP_WHOLE.matcher(text).find()
            || Pattern.compile(KEEP + "\\W*$", Pattern.MULTILINE).matcher(header).find());
  }

  private static String handout(ProjectLayout project) throws IOException {
    for (Path file : project.named("(?i)(readme|handout|instructions)(\\.(md|txt))?")) {
      if (project.folder.equals(file.getParent())) {
        return Decoder.text(Files.readAllBytes(file));
      }
    }
    return "# "
        + project.folder.getFileName()
        + "\n\nComplete the starter, so that the tests pass.\n";
  }

  private static String simpleName(JavaFile file) {
    return file.type().replaceFirst(".*\\.", "");
  }

  /** A file goes by its class's name or its path, and a star stands for any text. */
  private static boolean isAmong(List<String> names, JavaFile file) {
    return names.stream()
        .map(
            name ->
                Pattern.quote(name.replace('\\', '/').replaceFirst("/$", ""))
                    .replace("*", "\\E.*\\Q"))
        .anyMatch(
            name ->
                simpleName(file).matches(name)
                    || file.type().matches(name)
                    || file.place().matches("(.*/)?" + name + "(/.*)?"));
  }

  private static void requireKnown(List<String> names, String flag, List<JavaFile> files) {
    for (String name : names) {
      if (files.stream().noneMatch(file -> isAmong(List.of(name), file))) {
        throw new AssignmentException(
            flag
                + " "
                + name
                + " fits no such file of the project"
                + Suggestions.didYouMean(
                    name, files.stream().map(AdoptedFiles::simpleName).toList()));
      }
    }
  }
}
