package lockmark.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lays out the files by which each kind of machine shows itself. */
@SuppressWarnings("NullAway.Init") // JUnit fills the folder
class NamespaceAdviceTest {
  private static final String DENIED =
      "bwrap does not work here: bwrap: setting up uid map: Permission denied";

  @TempDir Path root;

  private void write(String file, String text) throws IOException {
    Files.createDirectories(root.resolve(file).getParent());
    Files.writeString(root.resolve(file), text + "\n");
  }

  @Test
  void ubuntuNeedsAProfileAsWellAsThePackage() throws IOException {
    write("proc/sys/kernel/apparmor_restrict_unprivileged_userns", "1");
    assertThat(NamespaceAdvice.of("Linux", root, DENIED).cause()).contains("AppArmor");
    assertThat(NamespaceAdvice.of("Linux", root, Bubblewrap.NOT_INSTALLED).cure())
        .contains("apt install bubblewrap", "apparmor_parser");
  }

  @Test
  void dockerNeedsOptions() throws IOException {
    write(".dockerenv", "");
    write("proc/self/status", "Name:\tjava\nSeccomp:\t2");
    NamespaceAdvice.Advice advice = NamespaceAdvice.of("Linux", root, DENIED);
    assertThat(advice.cause()).contains("seccomp");
    assertThat(advice.cure()).contains("--security-opt seccomp=unconfined");
  }

  @Test
  void aKernelMayHaveThemTurnedOff() throws IOException {
    write("proc/sys/user/max_user_namespaces", "0");
    assertThat(NamespaceAdvice.of("Linux", root, DENIED).cure())
        .contains("sysctl user.max_user_namespaces");
  }

  @Test
  void nothingIsGuessed() {
    assertThat(NamespaceAdvice.of("Linux", root, DENIED).cause()).isEqualTo(DENIED);
    assertThat(NamespaceAdvice.of("Mac OS X", root, Bubblewrap.NOT_INSTALLED).cure())
        .doesNotContain("apt");
  }
}
