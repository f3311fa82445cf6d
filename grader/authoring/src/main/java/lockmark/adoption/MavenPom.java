package lockmark.adoption;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import lockmark.assignment.AssignmentException;
import lockmark.intake.Decoder;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The dependencies in a {@code pom.xml}, with what it inherits. Maven's own model builder gives up
 * when a parent or a BOM is not at hand, and here whatever can be told must still be told.
 */
final class MavenPom {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final int MOST_DEPTH = 12;

  private final LocalRepository repository;
  private final Map<String, String> properties = new HashMap<>();
  private final List<Element> declared = new ArrayList<>();
  private final List<Element> managed = new ArrayList<>();
  private final int depth;

  MavenPom(Path file, LocalRepository repository) {
    this(file, repository, 0);
  }

  private MavenPom(Path file, LocalRepository repository, int depth) {
    this.repository = repository;
    this.depth = depth;
    properties.put("basedir", String.valueOf(file.getParent()));
    properties.put("project.basedir", String.valueOf(file.getParent()));
    inherit(file, depth);
  }

  /** What a child has set already stays. */
  private void inherit(Path file, int generation) {
    Element project = parse(file);
    for (Element property : children(project, "properties", "*")) {
      properties.putIfAbsent(property.getTagName(), property.getTextContent().strip());
    }
    declared.addAll(children(project, "dependencies", "dependency"));
    managed.addAll(children(project, "dependencyManagement", "dependencies", "dependency"));
    List<Element> parents = children(project, "parent");
    for (String key : List.of("groupId", "version")) {
      for (Element owner :
          parents.isEmpty() ? List.of(project) : List.of(project, parents.get(0))) {
        children(owner, key)
            .forEach(
                value -> properties.putIfAbsent("project." + key, value.getTextContent().strip()));
      }
    }
    for (Element parent : generation < MOST_DEPTH ? parents : List.<Element>of()) {
      properties.putIfAbsent("project.parent.version", text(parent, "version"));
      String relative = text(parent, "relativePath");
      Path near = file.resolveSibling(relative.isEmpty() ? "../pom.xml" : relative).normalize();
      Optional.of(Files.isDirectory(near) ? near.resolve("pom.xml") : near)
          .filter(Files::isRegularFile)
          .filter(pom -> text(parse(pom), "artifactId").equals(text(parent, "artifactId")))
          .or(() -> repository.file(artifact(parent), "pom"))
          .ifPresent(pom -> inherit(pom, generation + 1));
    }
  }

  /** Its own group and name. */
  static String keyOf(Path file, LocalRepository repository) {
    var pom = new MavenPom(file, repository);
    return pom.properties.get("project.groupId") + ":" + pom.text(parse(file), "artifactId");
  }

  /** All of them, or only those that a user of this artifact needs as well. */
  List<Artifact> dependencies(boolean passedOn) {
    List<Artifact> artifacts = new ArrayList<>();
    for (Element dependency : declared) {
      Artifact artifact = artifact(dependency);
      Optional<Artifact> pinned = managed(artifact.key());
      String scope = text(dependency, "scope");
      if (scope.isEmpty()) {
        scope =
            managed.stream()
                .filter(one -> artifact(one).key().equals(artifact.key()))
                .map(one -> text(one, "scope"))
                .findFirst()
                .orElse("");
      }
      boolean isPassedOn =
          scope.matches("|compile|runtime") && !text(dependency, "optional").equals("true");
      if (!scope.equals("system") && (isPassedOn || !passedOn)) {
        artifacts.add(
            artifact.version().isEmpty() && pinned.isPresent()
                ? new Artifact(
                    artifact.group(),
                    artifact.name(),
                    pinned.get().version(),
                    artifact.exclusions())
                : artifact);
      }
    }
    return artifacts;
  }

  /** The jars that it names by their paths. */
  List<String> systemPaths() {
    return declared.stream().map(one -> text(one, "systemPath")).filter(p -> !p.isEmpty()).toList();
  }

  private Optional<Artifact> managed(String key) {
    return managed.stream()
        .map(this::artifact)
        .filter(artifact -> artifact.key().equals(key))
        .findFirst()
        .or(
            () ->
                managed.stream()
                    .filter(one -> depth < MOST_DEPTH && text(one, "scope").equals("import"))
                    .flatMap(bom -> repository.file(artifact(bom), "pom").stream())
                    .flatMap(bom -> new MavenPom(bom, repository, depth + 4).managed(key).stream())
                    .findFirst());
  }

  private Artifact artifact(Element element) {
    Set<String> exclusions =
        children(element, "exclusions", "exclusion").stream()
            .map(one -> text(one, "groupId") + ":" + text(one, "artifactId"))
            .collect(Collectors.toSet());
    return new Artifact(
        text(element, "groupId"),
        text(element, "artifactId"),
        text(element, "version"),
        exclusions);
  }

  private String text(Element parent, String name) {
    String text =
        children(parent, name).stream().map(Element::getTextContent).findFirst().orElse("").strip();
    for (int round = 0; round < MOST_DEPTH && text.length() < 1_000; round++) {
      text =
          PROPERTY
              .matcher(text)
              .replaceAll(
                  use ->
                      Matcher.quoteReplacement(properties.getOrDefault(use.group(1), use.group())));
    }
    return text;
  }

  /** The elements at the end of a path of names, in which a star is any name. */
  static List<Element> children(Element root, String... path) {
    List<Element> found = List.of(root);
    for (String name : path) {
      found =
          found.stream()
              .map(Element::getChildNodes)
              .flatMap(nodes -> IntStream.range(0, nodes.getLength()).mapToObj(nodes::item))
              .filter(Element.class::isInstance)
              .map(Element.class::cast)
              .filter(child -> name.equals("*") || child.getTagName().equals(name))
              .toList();
    }
    return found;
  }

  static Element parse(Path file) {
    try {
      var factory = DocumentBuilderFactory.newInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      var builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      builder.setEntityResolver(
          (id, url) -> new InputSource(new ByteArrayInputStream(new byte[0])));
      // Maven, unlike XML, knows HTML's entities, and old poms have them in people's names.
      String text =
          Decoder.text(Files.readAllBytes(file))
              .strip()
              .replaceAll("&(?!(amp|lt|gt|quot|apos);)\\w+;", "?");
      return builder.parse(new InputSource(new StringReader(text))).getDocumentElement();
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssignmentException(file + " cannot be read: " + e.getMessage());
    }
  }
}
