package lockmark.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Finds out why bubblewrap cannot be used on a machine, and what would mend that. */
public final class NamespaceAdvice {
  /** The cause is a clause, and the cure one or more sentences. */
  public record Advice(String cause, String cure) {}

  private final Path root;

  private NamespaceAdvice(Path root) {
    this.root = root;
  }

  /** For this machine, on which bubblewrap has that problem. */
  public static Advice here(String problem) {
    return of(System.getProperty("os.name"), Path.of("/"), problem);
  }

  static Advice of(String system, Path root, String problem) {
    if (problem.startsWith("LOCKMARK_ISOLATION")) {
      return new Advice(problem, "Unset that variable.");
    } else if (!system.equals("Linux")) {
      return new Advice(
          "bubblewrap exists only for Linux",
          "None is needed to check your own code. Grade other people's on Linux, or in a container.");
    }
    Advice obstacle = new NamespaceAdvice(root).obstacle(problem);
    if (!problem.equals(Bubblewrap.NOT_INSTALLED)) {
      return obstacle != null
          ? obstacle
          : new Advice(problem, "See 'bubblewrap' in docs/installing.md for the known causes.");
    }
    String install = "Install the package bubblewrap, as with: apt install bubblewrap.";
    return obstacle == null
        ? new Advice(problem, install)
        : new Advice(problem + ", and " + obstacle.cause(), install + " " + obstacle.cure());
  }

  private @Nullable Advice obstacle(String problem) {
    boolean contained =
        Files.exists(root.resolve(".dockerenv")) || Files.exists(root.resolve("run/.containerenv"));
    boolean filtered =
        read("proc/self/status").lines().anyMatch(line -> line.matches("Seccomp:\\s*2"));
    boolean restricted = read("proc/sys/kernel/apparmor_restrict_unprivileged_userns").equals("1");
    if (read("proc/sys/user/max_user_namespaces").equals("0")) {
      return new Advice(
          "the kernel allows no user namespaces",
          "As root, run: sysctl user.max_user_namespaces=15000");
    } else if (read("proc/sys/kernel/unprivileged_userns_clone").equals("0")) {
      return new Advice(
          "the kernel keeps user namespaces for root",
          "As root, run: sysctl kernel.unprivileged_userns_clone=1");
    } else if (contained) {
      return new Advice(
          filtered
              ? "the container's seccomp profile denies user namespaces"
              : "the container does not let bubblewrap mount its own file systems",
          "Start the container with: --security-opt seccomp=unconfined --security-opt apparmor=unconfined"
              + " --security-opt systempaths=unconfined (for Podman, unmask=ALL in place of the last)."
              + (restricted ? " The host needs the profile deploy/apparmor-bwrap too." : ""));
    } else if (restricted) {
      return new Advice(
          "AppArmor denies user namespaces to programs without a profile, as on Ubuntu 24.04",
          "As root, copy deploy/apparmor-bwrap to /etc/apparmor.d/bwrap and run:"
              + " apparmor_parser -r /etc/apparmor.d/bwrap");
    } else if (filtered && !problem.equals(Bubblewrap.NOT_INSTALLED)) {
      return new Advice(
          "a seccomp filter on this process seems to deny namespaces",
          "In a systemd unit, remove RestrictNamespaces and SystemCallFilter; deploy/lockmark.service"
              + " shows what can stay. In a container, use an unconfined seccomp profile.");
    }
    return null;
  }

  private String read(String file) {
    try {
      return Files.readString(root.resolve(file)).strip();
    } catch (IOException e) {
      return ""; // this kernel has no such setting
    }
  }
}
