package lockmark.explorer.property;

import lockmark.explorer.execution.Witness;
import lockmark.explorer.trace.HangWording;
import lockmark.explorer.trace.Scene;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.Stage;

/** The threads, which never release, all get in. */
final class Admits extends SearchedProperty {
  Admits(Keys keys) {
    super(keys);
  }

  @Override
  boolean isUnsafe(Witness witness) {
    return !witness.violation().isHang();
  }

  @Override
  public Finding hang(Scene scene) {
    Finding hang = HangWording.hang(scene);
    if (scene.losesAWakeUp()) {
      return hang; // the lock would let the thread in, so it is not too coarse
    }
    return Finding.of(
            Kind.TOO_COARSE, Stage.EXPLORE, hang.message() + ", though there is room inside")
        .at(hang.file(), hang.line())
        .withExplanation(check.demand());
  }
}
