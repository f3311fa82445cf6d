package samples;

/** Only a string names this class. */
class Rows {
  static Object[][] rows() { return new Object[][] {{6, "external"}}; }
}
