package lockmark.machine.memory;

import lockmark.machine.code.Origin;
import lockmark.machine.code.Outdated;
import lockmark.machine.state.Frame;
import lockmark.machine.state.Obj;

/**
 * Tells counters that nothing depends on from those that matter. A slot is a statistic for as long
 * as it has only been added to. It is then left out of fingerprints, and its accesses commute. The
 * first other read of it ends that for good, and outdates the states that relied on it.
 */
final class Statistics {
  private Statistics() {}

  /** Notes the access, and says whether it only adds to a statistic. */
  static boolean note(Frame frame, Obj object, int slot, boolean reads) {
    Origin origin = object.origin;
    long bit = origin.bit(slot);
    if (frame.isCounting()) {
      origin.statistics |= bit & ~origin.read;
      return (origin.statistics & bit) != 0;
    } else if (reads && (origin.read & bit) == 0) {
      origin.read |= bit;
      if ((origin.statistics & bit) != 0) {
        origin.statistics &= ~bit;
        throw new Outdated();
      }
    }
    return false;
  }

  /**
   * The same for a read that no other thread can see, which only matters if it ends a statistic.
   */
  static long readPrivately(Frame frame, Obj object, int slot) {
    if (object.origin.statistics != 0 && !frame.isCounting()) {
      boolean unused = note(frame, object, slot, true);
    }
    return object.slots[slot];
  }
}
