package lockmark.machine.jdk.util;

import java.util.Random;
import java.util.random.RandomGenerator;
import lockmark.machine.jdk.vm.Replaces;

/**
 * {@code RandomGenerator}, whose default is one without a seed. The JDK's factories load classes by
 * name.
 */
interface RandomGeneratorPatch {
  @Replaces
  static RandomGenerator getDefault() {
    return new Random();
  }
}
