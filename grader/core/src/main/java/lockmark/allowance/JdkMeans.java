package lockmark.allowance;

import java.util.regex.Pattern;
import lockmark.reach.Hierarchy;

/** Says what kind of synchronization each method of the JDK is. */
final class JdkMeans {
  private static final String CONCURRENT = "java/util/concurrent/";
  private static final Pattern READ_MODIFY_WRITE =
      Pattern.compile("(getAnd|compareAnd|weakCompareAnd|attempt).*|.*AndGet");
  private static final Pattern REGISTER = Pattern.compile("(get|set).*|.*Fence");
  private static final Pattern EXECUTOR =
      Pattern.compile(".*(Executor|ForkJoin|Future|Recursive).*");

  private JdkMeans() {}

  /** Classifies a method of a class given by its internal name. */
  static Means of(Hierarchy classes, String type, String method) {
    if (type.startsWith(CONCURRENT)) {
      return classes.isSubtype(type, "java/lang/Throwable")
          ? Means.FREE
          : concurrent(type.substring(CONCURRENT.length()), method);
    }
    return switch (type) {
      case "java/lang/invoke/VarHandle" ->
          READ_MODIFY_WRITE.matcher(method).matches()
              ? Means.READ_MODIFY_WRITE
              : when(REGISTER.matcher(method).matches(), Means.REGISTER);
      case "java/util/Vector", "java/util/Stack", "java/util/Hashtable" -> Means.HIDDEN_LOCK;
      case "java/util/Collections" -> when(method.startsWith("synchronized"), Means.READY_MADE);
      case "java/util/Timer" -> Means.THREADS;
      default ->
          type.startsWith("java/lang/Thread")
              ? when(method.startsWith("start"), Means.THREADS)
              : when(type.startsWith("java/util/") && method.startsWith("parallel"), Means.THREADS);
    };
  }

  private static Means concurrent(String type, String method) {
    if (type.startsWith("atomic/Atomic")) {
      return READ_MODIFY_WRITE.matcher(method).matches()
          ? Means.READ_MODIFY_WRITE
          : when(!method.equals("newUpdater"), Means.REGISTER);
    }
    return switch (type) {
      case "ThreadLocalRandom" -> Means.FREE;
      case "TimeUnit" -> when(method.equals("timedWait"), Means.MONITOR);
      case "locks/LockSupport" -> when(method.matches("park|parkUntil|unpark"), Means.PARKING);
      case "locks/ReentrantLock", "locks/Condition" -> Means.LOCK;
      default -> EXECUTOR.matcher(type).matches() ? Means.THREADS : Means.READY_MADE;
    };
  }

  private static Means when(boolean condition, Means means) {
    return condition ? means : Means.FREE;
  }
}
