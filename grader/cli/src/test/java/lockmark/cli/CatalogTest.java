package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import lockmark.assignment.Assignment;
import lockmark.assignment.Catalog;
import lockmark.assignment.Sample;
import lockmark.authoring.Verification;
import lockmark.pipeline.Options;
import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Details;
import lockmark.protocol.result.Stage;
import lockmark.protocol.result.Status;
import lockmark.report.Report;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class CatalogTest {
  /** What {@code lockmark assignment verify} checks, claim by claim. */
  @TestFactory
  List<DynamicTest> everyAssignmentIsSound() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String id : Catalog.installed().ids()) {
      Assignment assignment = Catalog.installed().find(id);
      assertThat(assignment.rubric().maxScore()).as(id).isEqualTo(100);
      assertThat(Sample.of(assignment))
          .as(id)
          .filteredOn(sample -> !sample.expected().isEmpty())
          .hasSizeGreaterThanOrEqualTo(3);
      tests.addAll(claimsOf(assignment));
    }
    return tests;
  }

  /** Tests run in any order, so each grading is done by whichever needs it first. */
  private static List<DynamicTest> claimsOf(Assignment assignment) throws IOException {
    Set<List<String>> failures = ConcurrentHashMap.newKeySet();
    List<FutureTask<Optional<String>>> gradings = new ArrayList<>();
    List<DynamicTest> tests = new ArrayList<>();
    for (Verification.Claim claim :
        Verification.claims(
            assignment, Options.of(true, null), report -> failures.add(failedChecks(report)))) {
      var grading = new FutureTask<>(claim.test()::get);
      gradings.add(grading);
      String name = assignment.id() + ": " + claim.name();
      tests.add(
          DynamicTest.dynamicTest(name, () -> assertThat(outcome(grading)).as(name).isEmpty()));
    }
    String name = assignment.id() + ": each check is the only one that some sample fails";
    tests.add(
        DynamicTest.dynamicTest(
            name,
            () -> {
              for (FutureTask<Optional<String>> grading : gradings) {
                outcome(grading);
              }
              assertThat(assignment.plan(Set.of(), true).checks())
                  .extracting(Check::name)
                  .as(name)
                  .allMatch(check -> failures.contains(List.of(check)));
            }));
    return tests;
  }

  private static Optional<String> outcome(FutureTask<Optional<String>> grading) throws Exception {
    grading.run();
    return grading.get();
  }

  private static List<String> failedChecks(Report report) {
    return report.stage(Stage.EXPLORE).details() instanceof Details.Exploration explored
        ? explored.checks().stream()
            .filter(check -> check.status() == Status.FAILED)
            .map(Details.Coverage::name)
            .toList()
        : List.of();
  }

  @Test
  void theTableInTheDocsIsTheGeneratedOne() {
    assertThat(Run.HOME.resolve("docs/catalog.md"))
        .as("replace its table with the output of 'lockmark list --markdown'")
        .content(UTF_8)
        .endsWith(Run.of("list", "--markdown").out());
  }

  @Test
  void everyFileFitsThePublishedSchema() throws IOException {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(Run.HOME.resolve("docs/schemas/assignment.schema.json")));
    try (Stream<Path> files = Files.walk(Run.HOME.resolve("assignments"))) {
      for (Path file : files.filter(f -> f.toString().endsWith(".yaml")).toList()) {
        assertThat(
                schema.validate(
                    new YAMLMapper().readTree(file.toFile()).toString(), InputFormat.JSON))
            .as("%s", file)
            .isEmpty();
      }
    }
    assertThat(schema.validate("{\"pionts\": {}}", InputFormat.JSON)).isNotEmpty();
  }
}
