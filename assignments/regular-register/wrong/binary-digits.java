// expect: wrong-result
// The value is spelt in binary, so a reader can mix the digits of two values.

public class RegularRegister {
  private final SafeBit[] digits;
  private int current;

  public RegularRegister(int values) {
    digits = new SafeBit[Integer.SIZE - Integer.numberOfLeadingZeros(values - 1)];
    java.util.Arrays.setAll(digits, i -> new SafeBit());
  }

  public void write(int value) {
    for (int i = 0; i < digits.length; i++) {
      if (((value ^ current) >> i & 1) == 1) {
        digits[i].write((value >> i & 1) == 1);
      }
    }
    current = value;
  }

  public int read() {
    int value = 0;
    for (int i = 0; i < digits.length; i++) {
      value |= digits[i].read() ? 1 << i : 0;
    }
    return value;
  }
}
