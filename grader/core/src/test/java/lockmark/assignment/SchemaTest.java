package lockmark.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lockmark.protocol.plan.Model;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Names;
import lockmark.protocol.result.Stage;
import lockmark.shape.Allowance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaTest {
  private static final Path HOME = Path.of(System.getProperty("lockmark.home"));
  private static final Path PUBLISHED = HOME.resolve("docs/schemas/assignment.schema.json");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  /** Numbers and flags are put only where one stood, since to YAML any scalar is also a text. */
  @Test
  void agreesWithAGeneralValidatorOnDamagedFiles() throws IOException {
    var general =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(PUBLISHED));
    List<JsonNode> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(HOME.resolve("assignments"))) {
      for (Path path : paths.filter(p -> p.toString().endsWith(".yaml")).sorted().toList()) {
        files.add(new YAMLMapper().readTree(path.toFile()));
      }
    }
    List<String> anywhere =
        List.of("\"x\"", "\"a, b\"", "[]", "[\"x\"]", "[[\"x\"]]", "{}", "{\"x\": {}}");
    List<String> numbers = List.of("-1", "0", "0.5", "3", "17", "2000", "500000");
    var random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      JsonNode file = files.get(random.nextInt(files.size())).deepCopy();
      List<ObjectNode> maps = new ArrayList<>();
      collect(file, maps);
      ObjectNode map = maps.get(random.nextInt(maps.size()));
      var entry = List.copyOf(map.properties()).get(random.nextInt(map.size()));
      List<String> pool = entry.getValue().isNumber() && random.nextBoolean() ? numbers : anywhere;
      if (random.nextInt(4) == 0) {
        map.set(entry.getKey() + "x", map.remove(entry.getKey()));
      } else {
        map.set(entry.getKey(), JSON.readTree(pool.get(random.nextInt(pool.size()))));
      }
      boolean valid = general.validate(file.toString(), InputFormat.JSON).isEmpty();
      assertThat(accepts(file.toPrettyString()))
          .as("%s in %s", entry.getKey(), map)
          .isEqualTo(valid);
      refused += valid ? 0 : 1;
    }
    assertThat(refused).isBetween(300, 1300);
  }

  private static void collect(JsonNode node, List<ObjectNode> maps) {
    if (node instanceof ObjectNode map && !map.isEmpty()) {
      maps.add(map);
    }
    node.forEach(child -> collect(child, maps));
  }

  private boolean accepts(String text) throws IOException {
    Setting root = YamlFile.read(Files.writeString(folder.resolve("a.yaml"), text));
    try {
      Schema.ASSIGNMENT.check(root);
      return true;
    } catch (AssignmentException e) {
      return false;
    }
  }

  @Test
  void listsTheValuesThatTheCodeKnows() throws IOException {
    assertLists(
        "/properties/model",
        Arrays.stream(Model.values())
            .filter(model -> !model.isWholeProgram())
            .toArray(Model[]::new));
    assertLists("/properties/mayUse", Allowance.Level.values());
    assertLists("/properties/points/anyOf/0/propertyNames", Stage.values());
    assertLists("/$defs/kind", Kind.values());
  }

  private static void assertLists(String place, Enum<?>[] constants) throws IOException {
    assertThat(JSON.readTree(PUBLISHED.toFile()).at(place + "/enum"))
        .filteredOn(JsonNode::isTextual)
        .extracting(JsonNode::asText)
        .containsExactlyInAnyOrderElementsOf(Arrays.stream(constants).map(Names::of).toList());
  }
}
