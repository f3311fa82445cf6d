package lockmark.machine.jdk;

/** {@code java.util.logging.Level}. Nothing is logged, so one level serves for all. */
final class LevelModel {
  static final LevelModel OFF = new LevelModel();
  static final LevelModel SEVERE = OFF;
  static final LevelModel WARNING = OFF;
  static final LevelModel INFO = OFF;
  static final LevelModel CONFIG = OFF;
  static final LevelModel FINE = OFF;
  static final LevelModel FINER = OFF;
  static final LevelModel FINEST = OFF;
  static final LevelModel ALL = OFF;

  private LevelModel() {}
}
