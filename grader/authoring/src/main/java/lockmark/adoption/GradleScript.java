package lockmark.adoption;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lockmark.intake.Decoder;

/** The dependencies that a Gradle script names in the usual ways. The script is read, not run. */
final class GradleScript {
  private static final Pattern COMMENT =
      Pattern.compile("(?s)(?<![\\w*/'\"])/\\*.*?\\*/|(?m:(?<![:\\w])//[^\\n]*)");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "\\b(?:api|(?:test)?(?:[iI]mplementation|[cC]ompile(?:Only)?|[rR]untime(?:Only)?))"
              + "[ \\t(]\\s*((?:[^\\n;{}$]|\\$\\{[^}]*}|\\$|(?<=,)\\n)*)");
  private static final Pattern COORDINATES =
      Pattern.compile("['\"]([\\w.-]+):([\\w.-]+)(?::([^'\":@]*))?[^'\"]*['\"]");
  private static final Pattern SETTING =
      Pattern.compile("([\\w.-]+)\\s*[:=]\\s*(?:['\"]([^'\"\\n]*)['\"]|([\\w.-]+))");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(?:\\w+\\.)*(\\w+)}?");
  private static final Pattern ALIAS = Pattern.compile("\\blibs\\.([\\w.]+)");

  private final Map<String, String> variables = new HashMap<>();
  private final String catalog;

  private GradleScript(Path folder, String script) throws IOException {
    catalog = near(folder, "gradle/libs.versions.toml");
    variables.putAll(settings(near(folder, "gradle.properties")));
    variables.putAll(settings(script));
  }

  static List<Artifact> dependencies(Path file) throws IOException {
    String script = COMMENT.matcher(Decoder.text(Files.readAllBytes(file))).replaceAll(" ");
    var reader = new GradleScript(file.resolveSibling(""), script);
    List<Artifact> artifacts = new ArrayList<>();
    for (MatchResult found : DECLARATION.matcher(script).results().toList()) {
      if (!found.group(1).matches("(?s)(enforcedP|p)latform\\b.*")) {
        artifacts.addAll(reader.read(found.group(1)));
      }
    }
    return artifacts;
  }

  private List<Artifact> read(String declaration) {
    List<Artifact> artifacts = new ArrayList<>();
    for (MatchResult text : COORDINATES.matcher(declaration).results().toList()) {
      artifacts.add(
          new Artifact(
              text.group(1), text.group(2), text.group(3) == null ? "" : expand(text.group(3))));
    }
    Map<String, String> named = settings(declaration);
    if (artifacts.isEmpty() && named.containsKey("group") && named.containsKey("name")) {
      String version = named.getOrDefault("version", "");
      artifacts.add(
          new Artifact(
              named.getOrDefault("group", ""),
              named.getOrDefault("name", ""),
              variables.getOrDefault(version, expand(version))));
    }
    ALIAS.matcher(declaration).results().forEach(use -> artifacts.addAll(inCatalog(use.group(1))));
    return artifacts;
  }

  private List<Artifact> inCatalog(String alias) {
    boolean isBundle = alias.startsWith("bundles.");
    String entry = entry(isBundle ? "bundles" : "libraries", alias.replaceFirst("^bundles\\.", ""));
    if (isBundle) {
      return Pattern.compile("\"([^\"]+)\"")
          .matcher(entry)
          .results()
          .flatMap(member -> inCatalog(member.group(1).replace('.', '-')).stream())
          .toList();
    }
    Map<String, String> keys = settings(entry);
    String version =
        keys.containsKey("version.ref")
            ? entry("versions", keys.getOrDefault("version.ref", "")).replace("\"", "").strip()
            : keys.getOrDefault("version", "");
    return read(entry).stream()
        .map(one -> version.isEmpty() ? one : new Artifact(one.group(), one.name(), version))
        .toList();
  }

  /** The value under that table of the version catalog; dots, dashes and underscores are alike. */
  private String entry(String table, String alias) {
    Matcher value =
        Pattern.compile(
                "(?m)^\\s*"
                    + alias.replaceAll("[-_.]", "[-_.]").replaceAll("[^\\w\\[\\]._-]", "")
                    + "\\s*=\\s*(\\[[^]]*]|.*)")
            .matcher(catalog);
    int start = catalog.indexOf("[" + table + "]");
    return start >= 0 && value.find(start) ? value.group(1) : "";
  }

  private String expand(String text) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            use -> Matcher.quoteReplacement(variables.getOrDefault(use.group(1), use.group())));
  }

  private static Map<String, String> settings(String text) {
    Map<String, String> values = new HashMap<>();
    for (MatchResult one : SETTING.matcher(text).results().toList()) {
      values.putIfAbsent(
          one.group(1).replaceFirst("^(project\\.)?ext\\.", ""),
          one.group(2) != null ? one.group(2) : one.group(3));
    }
    return values;
  }

  /** The file of the project, or of the build that it is part of; or nothing. */
  private static String near(Path folder, String name) throws IOException {
    for (Path file : List.of(folder.resolve(name), folder.resolveSibling(name))) {
      if (Files.isRegularFile(file)) {
        return Decoder.text(Files.readAllBytes(file));
      }
    }
    return "";
  }
}
