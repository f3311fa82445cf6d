package lockmark.jdk;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the table says about a class or a member.
 *
 * @param patch the class, under {@code lockmark.machine.jdk}, that replaces some of its methods
 * @param model the class there that replaces it whole
 */
public record Facts(
    Permission permission,
    Means means,
    RunsAs execution,
    Watch watch,
    Set<Trait> traits,
    @Nullable String patch,
    @Nullable String model) {
  /** Those of a class that the table does not mention. */
  public static final Facts NONE =
      new Facts(
          Permission.REFUSE, Means.FREE, RunsAs.BYTECODE, Watch.TRUSTED, Set.of(), null, null);

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
