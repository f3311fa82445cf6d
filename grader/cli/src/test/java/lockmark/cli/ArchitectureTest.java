package lockmark.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] INSIDE = {
    "lockmark.harness..", "lockmark.oracle..", "lockmark.machine..", "lockmark.explorer.."
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("lockmark");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("lockmark.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theGraderNeverCallsWhatRunsInTheSandbox() {
    noClasses()
        .that()
        .resideOutsideOfPackages(INSIDE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(INSIDE)
        .check(CLASSES);
  }

  @Test
  void theGraderDefinesNoClasses() {
    noClasses()
        .that()
        .resideOutsideOfPackages(INSIDE)
        .should()
        .beAssignableTo(ClassLoader.class)
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(java.net.URLClassLoader.class, java.io.ObjectInputStream.class)
        .check(CLASSES);
  }
}
