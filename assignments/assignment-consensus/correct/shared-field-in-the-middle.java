/** Shares the middle field, and keeps the proposals in a plain array that the assignments publish. */
class MiddleField {
  private final Object[] proposed;
  private final Assign23 fields = new Assign23(0);

  MiddleField(int threads) {
    proposed = new Object[threads];
  }

  Object decide(Object value) {
    int id = ThreadID.get();
    proposed[id] = value;
    fields.assign(id + 1, id + 1, id, id + 1);
    int far = fields.read(id == 0 ? 2 : 0);
    return far == 0 || far == fields.read(1) ? value : proposed[1 - id];
  }
}
