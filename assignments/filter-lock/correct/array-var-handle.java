import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Plain arrays reached only through a VarHandle, and a wait for one rival at a time. */
public class Filter {
  private static final VarHandle CELL = MethodHandles.arrayElementVarHandle(int[].class);

  private final int[] stage;
  private final int[] last;

  public Filter(int n) {
    stage = new int[n];
    last = new int[n];
  }

  public void acquire(int id) {
    for (int s = 1; s < stage.length; s++) {
      CELL.setVolatile(stage, id, s);
      CELL.setVolatile(last, s, id);
      for (int k = 0; k < stage.length; k++) {
        while (k != id && read(stage, k) >= s && read(last, s) == id) {
          Thread.yield();
        }
      }
    }
  }

  public void release(int id) {
    CELL.setVolatile(stage, id, 0);
  }

  private static int read(int[] cells, int index) {
    return (int) CELL.getVolatile(cells, index);
  }
}
