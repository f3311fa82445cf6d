package lockmark.machine.jdk;

import java.io.InputStream;

/** {@code Scanner}, which a class may hold for the sake of its demo. */
final class ScannerModel {
  ScannerModel(InputStream in) {}
}
