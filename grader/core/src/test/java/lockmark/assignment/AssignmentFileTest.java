package lockmark.assignment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import lockmark.protocol.plan.Call;
import lockmark.protocol.plan.Plan;
import lockmark.protocol.result.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentFileTest {
  @TempDir Path folder;

  private Assignment read(String more) throws IOException {
    Files.writeString(folder.resolve("assignment.yaml"), "family: set\nmayUse: monitors\n" + more);
    return Catalog.installed().find(folder.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
      pionts: {static: 1}                # assignment.yaml:3: pionts: unknown key; did you mean 'points'?
      severity: {data-rase: warning}     # :3: severity.data-rase: unknown key; did you mean 'data-race'?
      severity: {slow: eror}             # unknown value 'eror'; did you mean 'error'?
      sequences: {calls: ad(1)}          # sequences.calls: unknown operation 'ad'; did you mean 'add'?
      sequences: {calls: add}            # add takes 1 argument(s), not 0
      mayUse: atomics                    # :3: mayUse: this key is given twice
      points: {static: -1}               # expected a number of 0 or more
      formatVersion: 2                   # needs a newer Lockmark
      points: [                          # not valid YAML
      points: {explore:80}               # points.explore:80: unknown key; write a colon and then a space
      points: {explore=80}               # write a colon and then a space
      points: {explore: 7,5}             # a comma ends a value, so write a decimal point
      points:/  explore: 7,5             # not '7,5'; write a decimal point
      points:/  explore:80               # expected keys with values, not 'explore:80'
      points: {explore: }                # points.explore: the value is missing
      points: {explroe: ~}               # did you mean 'explore'?
      pionts:                            # did you mean 'points'?
      workload:                          # to remove the inherited one, write ~
      hints: {slow: Look here, and here} # put that in quotation marks
      hints: {slow: !important look}     # aliases and tags are not read
      title: &a x/topic: *a              # aliases and tags are not read
      title: x/---/points: {explore: 1}  # :5: what follows '---' would be ignored
      title: [x]                         # title: expected a single value
      forbid: ReentrantLock              # expected a class with its package
      forbid: java.util.List, java.util.Set # a list is written [a, b]
      operations:/  add:/    names: a, b # a list is written [a, b]
      operations: {add: {names: [a()]}}  # without parentheses
      operations: {addd: {names: [put]}} # nothing calls it; did you mean 'add'?
      examples: {a new set is emty: ~}   # nothing to remove; did you mean 'a new set is empty'?
      examples: {a, b: {calls: add(1)}}  # examples.a: the value is missing
      examples: {mine: {population: 2}}  # examples.mine.calls: this key is needed
      checks: {safty: {scenarios: []}}   # did you mean 'safety'?
      checks: {mine: {scenario: []}}     # checks.mine.scenario: unknown key
      checks: {safety: {scenarios: [{threads: [1:add(1)]}]}}          # names a thread
      checks: {safety: {scenarios: [{threads: [add(1)], setup: []}]}} # would leave the scenario out
      checks: {safety: {scenarios: [{threads: [add(1)], budget: 500_000}]}} # from 1 to 400000
      workload: {setup: 2@add(1)}        # names a phase
      workload: {minThreads: 4, maxThreads: 2} # more than maxThreads
      sequences: {calls: '|add(1)'}      # cannot read a call
      sequences:/  calls: 999x{add(1..999)} # more than 200000 calls
      skip: {stress: false}              # the reason why the stage is left out
      budgetFactor: 0                    # expected a number above 0
      excusesLockstep: yes               # expected true or false
      """)
  void aMistakeIsNamedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> read(line.replace('/', '\n')))
        .isInstanceOf(AssignmentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
      checks: {mine: {scenarios: {threads: add(1)}}}  @ :3: checks.mine: this check is never run
      extras: {mine: {scenarios: {threads: add(1)}}}  @ this extra has no points
      examples: {quite another name: ~}               @ nothing to remove
      caps: {deadlock: 0.5}                           @ a cap is in percent
      forbid: java.util.TreeSett                      @ this JDK has no class java.util.TreeSett
      forbid: java.util.TreeSet#adAll                 @ did you mean 'addAll'?
      threads: 2/checks: {safety: {scenarios: [{threads: add(1)}, {threads: [any, any, any]}]}} @ is left out
      """)
  void whatHasNoEffectIsPointedOut(String line, String warning) throws IOException {
    assertThat(read(line.replace('/', '\n')).warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      points: {explore:80, static: 7,5, stress: } # points: {static: 7, stress: ~}
      title: !old A/---/points: {explore: 1} # title: A
      topic: &name B/title: *name # title: name
      checks: {unused: {propperty: 1}} # topic: B
      examples: {mine: {calls: ""}} # topic: B
      workload: {rounds: ["1:lock 2@unlock"]} # workload: {rounds: [lock unlock]}
      checks: {safety: {scenarios: [{setup: [], threads: [lock]}, {threads: ["0:lock unlock"]}]}} # checks: {safety: {scenarios: [{threads: [lock unlock]}]}}
      """)
  void whatWasStoredWithASlipKeepsItsMeaning(String slip, String meaning) throws IOException {
    Path file = folder.resolve("assignment.yaml");
    Files.writeString(file, "extends: tas-lock\n" + slip.replace('/', '\n'));
    assertThatThrownBy(() -> Catalog.installed().find(folder.toString()))
        .isInstanceOf(AssignmentException.class);
    Assignment stored = Catalog.installed().findStored(folder);
    Files.writeString(file, "extends: tas-lock\n" + meaning);
    Assignment meant = Catalog.installed().find(folder.toString());
    assertThat(stored.title()).isEqualTo(meant.title());
    assertThat(stored.rubric()).isEqualTo(meant.rubric());
    assertThat(stored.plan(Set.of(), true)).isEqualTo(meant.plan(Set.of(), true));
  }

  @Test
  void aGuessedEncodingIsPointedOut() throws IOException {
    Files.writeString(
        folder.resolve("assignment.yaml"), "extends: tas-lock\ntitle: Übung", ISO_8859_1);
    assertThat(Catalog.installed().find(folder.toString()).warnings().get(0)).contains("not UTF-8");
  }

  @Test
  void theCatalogGivesNoWarning() {
    Catalog catalog = Catalog.installed();
    assertThat(catalog.ids().stream().flatMap(id -> catalog.find(id).warnings().stream()))
        .isEmpty();
  }

  @Test
  void looseFormsThatMeanOneThingAreTaken() throws IOException {
    Assignment assignment =
        read(
            "title: 2026\nexcusesLockstep: TRUE\nallow:\nextras:\npoints: {explore: '7.5', stress: ~}\nworkload: ~\n---\n");
    assertThat(assignment.title()).isEqualTo("2026");
    assertThat(assignment.rubric().points())
        .containsEntry(Stage.EXPLORE, 7.5)
        .doesNotContainKey(Stage.STRESS);
  }

  @Test
  void hiddenExtrasInAFileOfAnotherNameAreNotLost() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("hidden")).resolve("hidden.yml"), "");
    assertThatThrownBy(() -> read("")).hasMessageContaining("belong in hidden/hidden.yaml");
  }

  @Test
  void rangesAndChoicesExpandAndAbsentOperationsDropOut() throws IOException {
    Plan plan = read("sequences: {calls: add(2..1|7) remove(1)}").plan(Set.of("remove"), true);
    assertThat(plan.sequences().alphabet())
        .containsExactly(Call.of("add", 2), Call.of("add", 1), Call.of("add", 7));
  }
}
