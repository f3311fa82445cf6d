package lockmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lockmark.assignment.Catalog;
import lockmark.handout.HandoutText;
import lockmark.report.ReportJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoutTest {
  @TempDir Path folder;

  private void extend(String settings) throws IOException {
    Files.writeString(
        folder.resolve("assignment.yaml"), "formatVersion: 1\nextends: peterson-lock\n" + settings);
  }

  private String forStudents() throws IOException {
    return HandoutText.of(Catalog.installed().find(folder.toString())).forStudents();
  }

  @Test
  void everyHandoutOfTheCatalogHasTheGeneratedList() {
    for (String id : Catalog.installed().ids()) {
      assertThat(Catalog.installed().find(id).handout())
          .content(UTF_8)
          .as(id)
          .contains("<!-- may use -->\n- **Allowed:**");
    }
  }

  @Test
  void anInheritedHandoutFollowsTheNewSettings() throws IOException {
    extend(
        """
        mayUse: atomics
        allow: [java.util.concurrent.Semaphore]
        forbid: ["java.util.concurrent.atomic.*#getAndSet", "java.util.concurrent.atomic.*#getAndAdd"]
        notChecked: The lock is the one from lecture 3.
        """);
    assertThat(forStudents().replace("\n  ", " "))
        .contains(
            "with their read-modify-write operations",
            "**Also allowed:** `Semaphore`.",
            "`getAndSet`, `getAndAdd` of any class in `java.util.concurrent.atomic`")
        .endsWith("- The lock is the one from lecture 3.\n")
        .doesNotContain("<!--", "read-modify-write operations such as");
  }

  @Test
  void aStaleCopyIsRewrittenAndTheRestKept() throws IOException {
    extend("");
    Path file =
        Files.writeString(
            folder.resolve("handout.md"),
            "# $1\r\n<!-- may use -->\r\nAnything.\r\n<!-- end -->\r\nMine.\r\n");
    assertThat(Run.of("assignment", "handout", folder).out()).contains("rewritten");
    assertThat(file)
        .content(UTF_8)
        .startsWith("# $1\n<!-- may use -->\n- **Allowed:** `volatile`")
        .endsWith("\n<!-- end -->\nMine.\n")
        .doesNotContain("Anything");
    assertThat(Run.of("assignment", "handout", folder).out()).contains("up to date");
  }

  @Test
  void whatOnlyAPersonCanJudgeIsInEveryReport(@TempDir Path out) throws IOException {
    extend("notChecked: [The lock is the one from <lecture> 3.]\n");
    Path json = out.resolve("report.json");
    Path page = out.resolve("report.html");
    Run run =
        Run.of(
            "check",
            folder,
            Run.HOME.resolve("reference/peterson-lock"),
            "--quick",
            "--json",
            json,
            "--html",
            page);
    assertThat(run.out()).contains("Not checked", "100 of 100");
    assertThat(ReportJson.read(Files.readAllBytes(json)).withoutHidden().notChecked())
        .containsExactly("The lock is the one from <lecture> 3.");
    assertThat(page)
        .content(UTF_8)
        .contains("<li>The lock is the one from &lt;lecture&gt; 3.</li>");
  }
}
