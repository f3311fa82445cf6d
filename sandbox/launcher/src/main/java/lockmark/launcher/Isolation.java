package lockmark.launcher;

import java.util.Optional;
import lockmark.protocol.result.Names;

/** How far the sandboxed JVM is shut off from the machine. */
public enum Isolation {
  /** The bytecode allow-list, in a child JVM with limits. Works everywhere. */
  PROCESS,
  /** The same inside bubblewrap: no network, none of the user's files, no other processes. */
  BUBBLEWRAP;

  /** The strongest that works here, unless {@code LOCKMARK_ISOLATION=process} asks for less. */
  public static Isolation best() {
    return !Names.of(PROCESS).equals(System.getenv("LOCKMARK_ISOLATION"))
            && Bubblewrap.problem().isEmpty()
        ? BUBBLEWRAP
        : PROCESS;
  }

  /** Why bubblewrap is not in use, if it is not. */
  public static Optional<String> whyNotBubblewrap() {
    return best() == BUBBLEWRAP
        ? Optional.empty()
        : Bubblewrap.problem().or(() -> Optional.of("LOCKMARK_ISOLATION turns it off"));
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
