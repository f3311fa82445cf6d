package lockmark.adoption;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lockmark.adoption.ProjectLayout.JavaFile;
import lockmark.assignment.Catalog;
import lockmark.authoring.Bundle;
import lockmark.intake.Intake;
import lockmark.intake.SourceFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Reads projects from a simulated Windows drive, where every file has Windows' line ends. */
class ProjectsOnWindowsTest {
  private final FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
  private final Path project = windows.getPath("C:\\Users\\Zoë Li\\hw 3");
  private final LocalRepository repository =
      new LocalRepository(windows.getPath("C:\\m2"), windows.getPath("C:\\gradle"));

  @AfterEach
  void close() throws IOException {
    windows.close();
  }

  private Path write(String path, String text) throws IOException {
    Path file = project.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace("\n", "\r\n"));
  }

  private void install(String name, String version, String dependencies) throws IOException {
    String stem = "C:\\m2\\org\\x\\" + name + "\\" + version + "\\" + name + "-" + version;
    write(stem + ".jar", "");
    write(stem + ".pom", "<project><dependencies>" + dependencies + "</dependencies></project>");
  }

  private static String dependency(String name, String more) {
    return "<dependency><groupId>org.x</groupId><artifactId>"
        + name
        + "</artifactId>"
        + more
        + "</dependency>";
  }

  private ProjectJars jars() throws IOException {
    write("src\\A.java", "class A {}");
    return new ProjectJars(new ProjectLayout(project, List.of()), repository);
  }

  @Test
  void filesAreSortedByTheirPackagesAndTheirRoots() throws IOException {
    write("src\\main\\java\\test\\Lock.java", "package test;\nclass Lock {}");
    write("src\\test\\java\\Helper.java", "package test;\nclass Helper {}");
    write("Loose.java", "import org.junit.Test;\nclass Loose { @Test void t() {} }");
    write("target\\Lock.java", "package test; class Lock { int old; }");
    write("solution\\Lock.java", "package test; class Lock { int solved; }");
    write("src\\main\\resources\\a\\b.cfg", "");
    var layout = new ProjectLayout(project, List.of());
    assertThat(layout.sources)
        .extracting(JavaFile::place, JavaFile::name, JavaFile::isTest)
        .containsExactly(
            tuple("Loose.java", "Loose.java", true),
            tuple("src/test/java/Helper.java", "test/Helper.java", true),
            tuple("src/main/java/test/Lock.java", "test/Lock.java", false));
    assertThat(layout.resources).containsOnlyKeys("a/b.cfg");
  }

  @Test
  void twoExercisesAreNotMixed() throws IOException {
    write("a\\Lock.java", "class Lock { int a; }");
    write("b\\Lock.java", "class Lock { int b; }");
    assertThatThrownBy(() -> new ProjectLayout(project, List.of()))
        .hasMessageContaining("a/Lock.java and b/Lock.java");
  }

  @Test
  void aPomsDependenciesAreFollowedAsMavenWould() throws IOException {
    install(
        "a",
        "2",
        dependency("b", "<version>1</version>")
            + dependency("c", "<version>1</version>")
            + dependency("unwanted", "<version>1</version>")
            + dependency("own-tests", "<version>1</version><scope>test</scope>")
            + dependency("optional", "<version>1</version><optional>true</optional>"));
    install("b", "1", "");
    install("c", "1", "");
    install("c", "3.9", "");
    install("c", "3.10", "");
    write(
        "..\\pom.xml",
        "<project><artifactId>course</artifactId><properties><v>2</v></properties>"
            + "<dependencyManagement><dependencies>"
            + dependency("a", "<version>${v}</version>")
            + "</dependencies></dependencyManagement></project>");
    Files.writeString(
        write("pom.xml", ""),
        "<?xml version='1.0' encoding='UTF-8'?><project><parent><artifactId>course</artifactId></parent><dependencies>"
            + dependency(
                "a",
                "<exclusions><exclusion><groupId>org.x</groupId><artifactId>unwanted</artifactId></exclusion></exclusions>")
            + dependency("c", "<version>3.0</version>")
            + dependency("gone", "<version>7</version>")
            + "</dependencies></project>",
        UTF_16);
    write("lib\\junit-4.12.jar", "");
    write("lib\\course.jar", "");
    ProjectJars jars = jars();
    assertThat(jars.jars).containsOnlyKeys("a-2.jar", "b-1.jar", "c-3.10.jar", "course.jar");
    assertThat(jars.missing).map(Artifact::toString).containsExactly("org.x:gone:7");
  }

  @Test
  void aGradleScriptIsReadInItsUsualForms() throws IOException {
    write("gradle.properties", "fromFile=4\n");
    write(
        "gradle\\libs.versions.toml",
        "[versions]\ne = \"5\"\n[libraries]\nlib-e = { module = \"org.x:e\", version.ref = \"e\" }\n");
    write(
        "build.gradle",
        """
        def own = '2'
        dependencies {
          implementation fileTree(include: ['**/*.jar'])
          implementation 'org.x:a:1'
          testImplementation("org.x:b:${own}") // implementation 'org.x:comment:1'
          compile group: 'org.x', name: 'c',
              version: '3'
          api "org.x:d:$fromFile"
          implementation(libs.lib.e)
          testImplementation platform('org.x:bom:1')
          /* implementation 'org.x:old:1' */
          testImplementation 'junit:junit:4.12'
        }
        """);
    write("C:\\gradle\\org.x\\a\\1\\0a1b\\a-1.jar", "");
    ProjectJars jars = jars();
    assertThat(jars.jars).containsOnlyKeys("a-1.jar");
    assertThat(jars.missing)
        .map(Artifact::toString)
        .containsExactly("org.x:b:2", "org.x:c:3", "org.x:d:4", "org.x:e:5");
  }

  @Test
  void aHandInAndTheCatalogAreReadFromSuchADriveToo() throws Exception {
    write("src\\locks\\Lock.java", "class Lock {\n}\n");
    assertThat(Intake.read(project))
        .containsExactly(new SourceFile("src/locks/Lock.java", "class Lock {\n}\n"));
    assertThat(new Bundle().addFolder("", project, path -> true).files())
        .containsOnlyKeys("src/locks/Lock.java");
    write("assignments\\hw\\tests\\T.java", "class T {}");
    write("assignments\\hw\\assignment.yaml", "tests:\n  T#a: {points: 2}\n  T#b: {points: 3}\n");
    assertThat(new Catalog(project).find("hw").maxScore()).isEqualTo(5);
  }
}
