package lockmark.explorer.trace;

import lockmark.protocol.plan.Check;
import lockmark.protocol.result.Finding;

/** A property's own words. Faults of safety have the same words under every property. */
public interface Wording {
  Check check();

  /** The finding for a run that broke the property's own rule. */
  Finding broken(Scene scene);

  /** The finding for a run in which some call never ends. */
  default Finding hang(Scene scene) {
    return HangWording.hang(scene);
  }
}
