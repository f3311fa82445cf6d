package lockmark.machine.run;

import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LAND;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LDIV;
import static org.objectweb.asm.Opcodes.LOR;
import static org.objectweb.asm.Opcodes.LREM;
import static org.objectweb.asm.Opcodes.LSHL;
import static org.objectweb.asm.Opcodes.LSHR;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.SWAP;

/** The instructions that only compute on the operand stack. A long or a double takes two slots. */
final class Arithmetic {
  private Arithmetic() {}

  /** Whether the instruction is an integer division, about to divide by zero. */
  static boolean dividesByZero(int opcode, long[] s, int sp) {
    return ((opcode == IDIV || opcode == IREM) && s[sp - 1] == 0)
        || ((opcode == LDIV || opcode == LREM) && s[sp - 2] == 0);
  }

  /** Runs the instruction, and gives the new stack pointer. */
  static int apply(int opcode, long[] s, int sp) {
    if (opcode <= SWAP) {
      return shuffle(opcode, s, sp);
    } else if (opcode >= I2L) {
      return opcode >= LCMP ? compare(opcode, s, sp) : convert(opcode, s, sp);
    } else if (opcode >= ISHL) {
      return bitwise(opcode, s, sp);
    }
    int kind = (opcode - IADD) % 4; // int, long, float, double
    int operation = opcode - kind;
    int width = 1 + kind % 2;
    int right = sp - width;
    int left = operation == INEG ? right : right - width;
    s[left] =
        switch (kind) {
          case 0 -> (int) integral(operation, s[left], s[right]);
          case 1 -> integral(operation, s[left], s[right]);
          case 2 ->
              Float.floatToIntBits((float) real(operation, asFloat(s[left]), asFloat(s[right])));
          default ->
              Double.doubleToLongBits(real(operation, asDouble(s[left]), asDouble(s[right])));
        };
    return left + width;
  }

  private static long integral(int operation, long a, long b) {
    return switch (operation) {
      case IADD -> a + b;
      case ISUB -> a - b;
      case IMUL -> a * b;
      case IDIV -> a / b;
      case IREM -> a % b;
      default -> -a;
    };
  }

  private static double real(int operation, double a, double b) {
    return switch (operation) {
      case IADD -> a + b;
      case ISUB -> a - b;
      case IMUL -> a * b;
      case IDIV -> a / b;
      case IREM -> a % b;
      default -> -a;
    };
  }

  private static int bitwise(int opcode, long[] s, int sp) {
    int width = 1 + (opcode - ISHL) % 2;
    int right = sp - (opcode < IAND ? 1 : width);
    long a = s[right - width];
    long b = s[right];
    s[right - width] =
        switch (opcode) {
          case ISHL -> (int) (a << (b & 31));
          case LSHL -> a << b;
          case ISHR -> a >> (b & 31);
          case LSHR -> a >> b;
          case IUSHR -> (int) a >>> (int) b;
          case LUSHR -> a >>> b;
          case IAND, LAND -> a & b;
          case IOR, LOR -> a | b;
          default -> a ^ b;
        };
    return right;
  }

  private static int convert(int opcode, long[] s, int sp) {
    boolean fromWide = (opcode >= L2I && opcode <= L2D) || (opcode >= D2I && opcode <= D2F);
    int at = sp - (fromWide ? 2 : 1);
    long v = s[at];
    s[at] =
        switch (opcode) {
          case I2F, L2F -> Float.floatToIntBits((float) v);
          case I2D, L2D -> Double.doubleToLongBits((double) v);
          case L2I -> (int) v;
          case F2I -> (int) asFloat(v);
          case F2L -> (long) asFloat(v);
          case F2D -> Double.doubleToLongBits(asFloat(v));
          case D2I -> (int) asDouble(v);
          case D2L -> (long) asDouble(v);
          case D2F -> Float.floatToIntBits((float) asDouble(v));
          case I2B -> (byte) v;
          case I2C -> (char) v;
          case I2S -> (short) v;
          default -> v;
        };
    return switch (opcode) {
      case I2L, I2D, L2D, F2L, F2D, D2L -> {
        s[at + 1] = 0;
        yield at + 2;
      }
      default -> at + 1;
    };
  }

  private static int compare(int opcode, long[] s, int sp) {
    boolean floats = opcode == FCMPL || opcode == FCMPG;
    int left = sp - (floats ? 2 : 4);
    if (opcode == LCMP) {
      s[left] = Long.compare(s[left], s[left + 2]);
    } else {
      double a = floats ? asFloat(s[left]) : asDouble(s[left]);
      double b = floats ? asFloat(s[left + 1]) : asDouble(s[left + 2]);
      s[left] = a < b ? -1 : a > b ? 1 : a == b ? 0 : opcode == FCMPG || opcode == DCMPG ? 1 : -1;
    }
    return left + 1;
  }

  private static int shuffle(int opcode, long[] s, int sp) {
    if (opcode == POP || opcode == POP2) {
      return sp - (opcode == POP ? 1 : 2);
    } else if (opcode == SWAP) {
      long top = s[sp - 1];
      s[sp - 1] = s[sp - 2];
      s[sp - 2] = top;
      return sp;
    }
    int copied = opcode < DUP2 ? 1 : 2;
    int start = sp - copied - (opcode - DUP) % 3;
    System.arraycopy(s, start, s, start + copied, sp - start);
    System.arraycopy(s, sp, s, start, copied);
    return sp + copied;
  }

  private static float asFloat(long bits) {
    return Float.intBitsToFloat((int) bits);
  }

  private static double asDouble(long bits) {
    return Double.longBitsToDouble(bits);
  }
}
