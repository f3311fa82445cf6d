package lockmark.machine.jdk.internal;

import lockmark.machine.jdk.lang.SystemPatch;
import lockmark.machine.jdk.vm.Original;
import lockmark.machine.jdk.vm.Replaces;
import lockmark.machine.jdk.vm.Types;

/** {@code SharedSecrets}. What a real JVM sets up when it starts is set up here on first use. */
final class SharedSecretsPatch {
  private SharedSecretsPatch() {}

  @Original("getJavaLangAccess")
  private static native LangAccess storedLangAccess();

  @Replaces
  static LangAccess getJavaLangAccess() {
    Types.initialize(Setup.class);
    return storedLangAccess();
  }

  @Original("getJavaLangReflectAccess")
  private static native ReflectAccess storedReflectAccess();

  @Replaces
  static ReflectAccess getJavaLangReflectAccess() {
    Types.initialize(java.lang.reflect.AccessibleObject.class);
    return storedReflectAccess();
  }

  private static final class Setup {
    static {
      SystemPatch.setJavaLangAccess();
    }
  }

  /** Only a name for {@code JavaLangAccess}. */
  interface LangAccess {}

  /** Only a name for {@code JavaLangReflectAccess}. */
  interface ReflectAccess {}
}
