/** Makes thread 0 the writer, and the threads from 1 on the readers from 0 on. */
@SuppressWarnings({"rawtypes", "unchecked"})
class RegisterRolesDriver {
  private static final int INITIAL = 1;

  private final Solution register;

  RegisterRolesDriver(int readers) throws Exception {
    register = new Solution(readers, INITIAL);
  }

  void write(int value) throws Exception {
    register.write(value);
  }

  int read(int thread) throws Exception {
    Object value = register.read(thread - 1);
    if (value instanceof Integer number) {
      return number;
    }
    throw new AssertionError("wrong-result: read returned " + value + ", which was never written");
  }
}
