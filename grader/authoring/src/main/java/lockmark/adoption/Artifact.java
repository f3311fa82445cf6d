package lockmark.adoption;

import java.util.Set;

/**
 * A dependency, as a build file declares it.
 *
 * @param version empty if the build file does not say
 * @param exclusions as {@code group:name}, where either may be a star
 */
record Artifact(String group, String name, String version, Set<String> exclusions) {
  Artifact(String group, String name, String version) {
    this(group, name, version, Set.of());
  }

  String key() {
    return group + ":" + name;
  }

  boolean excludes(Artifact other) {
    return exclusions.contains(other.key())
        || exclusions.contains(other.group + ":*")
        || exclusions.contains("*:*");
  }

  @Override
  public String toString() {
    return key() + (version.isEmpty() ? "" : ":" + version);
  }
}
