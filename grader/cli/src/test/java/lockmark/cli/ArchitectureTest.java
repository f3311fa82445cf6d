package lockmark.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import lockmark.explorer.property.Keys;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] INSIDE = {
    "lockmark.harness..", "lockmark.oracle..", "lockmark.machine..", "lockmark.explorer.."
  };

  /** A property checks its own keys when an assignment is read, which runs no submission. */
  private static final DescribedPredicate<JavaClass> READS_KEYS =
      belongToAnyOf(lockmark.explorer.property.Properties.class, Keys.class);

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
        .dependOnClassesThat(resideInAnyPackage(INSIDE).and(not(READS_KEYS)))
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
