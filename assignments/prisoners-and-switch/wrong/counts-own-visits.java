// expect: wrong-result
// A prisoner who has been in the room often takes it that all the others have been there too.
class Prisoner {
  private int patience;

  Prisoner(int id, int prisoners) {
    patience = 10 * prisoners;
  }

  boolean visit(Switch light) {
    return --patience == 0;
  }
}
