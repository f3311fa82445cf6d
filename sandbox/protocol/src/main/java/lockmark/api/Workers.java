package lockmark.api;

/** Tells a submission which of the harness's threads is calling it. */
public final class Workers {
  /** What {@code getId()} gives for worker 0. Like real ids, these are of no use as an index. */
  public static final long FIRST_THREAD_ID = 1012;

  private static final ThreadLocal<int[]> ID = ThreadLocal.withInitial(() -> new int[] {-1});

  private Workers() {}

  /** The calling worker's id, from 0. The supplied {@code ThreadID.get()} returns this. */
  public static int id() {
    return Math.max(0, ID.get()[0]);
  }

  /** Whether the calling thread acts as a worker at all. */
  public static boolean isWorker() {
    return ID.get()[0] >= 0;
  }

  /** Makes the calling thread act as that worker. Submissions are not allowed to call this. */
  public static void become(int id) {
    ID.get()[0] = id;
  }
}
