package lockmark.machine.jdk.internal;

import lockmark.machine.jdk.vm.Replaces;

/** {@code SharedThreadContainer}, in which a pool's threads would be listed for a thread dump. */
final class SharedThreadContainerPatch {
  private SharedThreadContainerPatch(String unused) {}

  @Replaces(since = 19)
  static SharedThreadContainerPatch create(String name) {
    return new SharedThreadContainerPatch(name);
  }
}
