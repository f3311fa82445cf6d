package lockmark.machine.jdk;

/** {@code java.util.logging.Level}. */
final class LevelModel {
  static final LevelModel OFF = new LevelModel("OFF", Integer.MAX_VALUE);
  static final LevelModel SEVERE = new LevelModel("SEVERE", 1000);
  static final LevelModel WARNING = new LevelModel("WARNING", 900);
  static final LevelModel INFO = new LevelModel("INFO", 800);
  static final LevelModel CONFIG = new LevelModel("CONFIG", 700);
  static final LevelModel FINE = new LevelModel("FINE", 500);
  static final LevelModel FINER = new LevelModel("FINER", 400);
  static final LevelModel FINEST = new LevelModel("FINEST", 300);
  static final LevelModel ALL = new LevelModel("ALL", Integer.MIN_VALUE);

  private final String name;
  private final int value;

  private LevelModel(String name, int value) {
    this.name = name;
    this.value = value;
  }

  static LevelModel parse(String name) {
    for (LevelModel level :
        new LevelModel[] {OFF, SEVERE, WARNING, INFO, CONFIG, FINE, FINER, FINEST, ALL}) {
      if (level.name.equals(name)) {
        return level;
      }
    }
    return new LevelModel(name, Integer.parseInt(name));
  }

  int intValue() {
    return value;
  }

  String getName() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
