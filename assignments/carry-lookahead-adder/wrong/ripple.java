// expect: too-coarse
// One thread takes the carry through all the bits.
class CarryLookaheadAdder {
  CarryLookaheadAdder(int threads, int cutoff) {}

  boolean[] add(boolean[] a, boolean[] b) {
    boolean[] sum = new boolean[a.length + 1];
    boolean carry = false;
    for (int i = 0; i < a.length; i++) {
      sum[i] = a[i] ^ b[i] ^ carry;
      carry = a[i] == b[i] ? a[i] : carry;
    }
    sum[a.length] = carry;
    return sum;
  }
}
