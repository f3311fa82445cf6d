package lockmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.assignment.Catalog;
import lockmark.pipeline.Grader;
import lockmark.pipeline.Options;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import lockmark.report.ReportJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
  private static final Path PETERSON = Run.HOME.resolve("reference/peterson-lock");

  @TempDir Path folder;

  @Test
  void aMistypedIdGetsTheNearestOne() {
    Run run = Run.of("check", "petersen-lock", PETERSON);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("did you mean 'peterson-lock'?");
  }

  @Test
  void aMissingPathAndAnUnknownOptionAreWrongCalls() {
    assertThat(Run.of("check", "tas-lock", folder.resolve("gone")).err())
        .contains("there is no file or folder");
    assertThat(Run.of("check", "tas-lock", PETERSON, "--quik").status()).isEqualTo(2);
    assertThat(Run.of().status()).isEqualTo(2);
  }

  @Test
  void jsonNeverOverwritesSource() throws IOException {
    Path source = Files.writeString(folder.resolve("Lock.java"), "class Lock {}");
    assertThat(Run.of("check", "tas-lock", PETERSON, "--json", source).status()).isEqualTo(2);
    assertThat(source).hasContent("class Lock {}");
  }

  @Test
  void listGivesIdsAsJson() throws IOException {
    JsonNode entries = new ObjectMapper().readTree(Run.of("list", "--json", "-").out());
    assertThat(entries.findValuesAsText("id"))
        .containsExactlyInAnyOrderElementsOf(Catalog.installed().ids());
  }

  @Test
  void initWritesAStarterThatFailsAndNeverOverwrites() throws IOException {
    assertThat(Run.of("init", "treiber-stack", folder).status()).isZero();
    assertThat(folder.resolve("README.md")).content().contains("## Points");
    assertThat(Run.firstError(Run.check("treiber-stack", folder)).kind()).isEqualTo(Kind.EXCEPTION);
    assertThat(Run.of("init", "treiber-stack", folder).err()).contains("exists already");
  }

  @Test
  void doctorGradesSomething() {
    assertThat(Run.of("doctor").out()).contains("self-test  passed");
  }

  @Test
  void reportsFitThePublishedSchema() throws IOException {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Run.HOME.resolve("docs/schemas/report.schema.json")));
    for (Path submission :
        List.of(
            PETERSON,
            folder,
            Run.HOME.resolve("assignments/peterson-lock/wrong/swapped-writes.java"))) {
      Run run = Run.of("check", "peterson-lock", submission, "--json", "-");
      assertThat(schema.validate(run.out(), InputFormat.JSON)).isEmpty();
      assertThat(ReportJson.write(run.report())).isEqualTo(run.out());
      assertThat(run.status()).isEqualTo(run.report().verdict().exitStatus());
    }
  }

  @Test
  void oneCoreSkipsTheRealRunsAtNoCost() {
    Report report =
        new Grader(Catalog.installed().find("peterson-lock"))
            .grade(PETERSON, Options.of(false, null).withCores(1), stage -> {})
            .report();
    assertThat(report.score()).isEqualTo(100);
    assertThat(report.stage(Stage.STRESS).reason()).contains("two cores");
    assertThat(report.stage(Stage.CONTENTION).status()).isEqualTo(Status.SKIPPED);
  }
}
