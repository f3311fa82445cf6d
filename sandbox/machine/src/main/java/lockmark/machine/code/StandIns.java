package lockmark.machine.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which parts of the JDK are not interpreted as they are. A <em>model</em> replaces a whole class;
 * a <em>patch</em> replaces single methods with static ones that take the receiver first; and the
 * methods of a <em>value class</em>, whose instances are immutable, are run by the real JVM.
 */
public final class StandIns {
  public static final String PACKAGE = "lockmark/machine/jdk/";

  private static final Set<String> VALUE_CLASSES =
      Set.of(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Short",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Boolean",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Math",
          "java/lang/StrictMath",
          "java/util/Locale",
          "java/util/UUID");

  private static final Map<String, String> MODELS =
      named(
          "Model",
          "java/lang/Class",
          "java/lang/System",
          "java/lang/Runtime",
          "java/lang/Thread",
          "java/lang/ThreadLocal",
          "java/lang/InheritableThreadLocal",
          "java/lang/StringBuilder",
          "java/lang/StringBuffer",
          "java/text/SimpleDateFormat",
          "java/lang/invoke/MethodHandles",
          "java/lang/invoke/MethodHandles$Lookup",
          "java/lang/invoke/VarHandle",
          "java/io/PrintStream",
          "java/util/Random",
          "java/util/SplittableRandom",
          "java/security/SecureRandom",
          "java/util/StringJoiner",
          "java/util/logging/Logger",
          "java/util/logging/Level",
          "java/util/concurrent/ThreadLocalRandom",
          "java/util/concurrent/Semaphore",
          "java/util/concurrent/CountDownLatch",
          "java/util/concurrent/Executors",
          "java/util/concurrent/ThreadPoolExecutor",
          "java/util/concurrent/FutureTask",
          "java/util/concurrent/ForkJoinPool",
          "java/util/concurrent/ForkJoinTask",
          "java/util/concurrent/locks/LockSupport",
          "java/util/concurrent/locks/ReentrantLock",
          "java/util/concurrent/locks/ReentrantReadWriteLock",
          "java/util/concurrent/locks/ReentrantReadWriteLock$ReadLock",
          "java/util/concurrent/locks/ReentrantReadWriteLock$WriteLock",
          "jdk/internal/misc/Unsafe",
          "jdk/internal/misc/CDS",
          "jdk/internal/invoke/MhUtil",
          "lockmark/api/Workers",
          "lockmark/api/Guard",
          "java/util/Scanner");

  private static final Map<String, String> PATCHES = patches();

  /** From a model's own name to the name of the class that it replaces. */
  static final Map<String, String> RENAMES =
      MODELS.entrySet().stream()
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

  private StandIns() {}

  private static Map<String, String> patches() {
    Map<String, String> patches =
        named("Patch", "java/lang/Object", "java/lang/String", "java/lang/Throwable");
    for (String name : List.of("Integer", "Long", "Reference")) {
      patches.put(
          "java/util/concurrent/atomic/Atomic" + name + "FieldUpdater",
          PACKAGE + "Atomic" + name + "FieldUpdaterPatch");
    }
    patches.put("java/time/Instant", PACKAGE + "ClockPatch");
    patches.put("java/time/LocalTime", PACKAGE + "ClockPatch$Time");
    patches.put("java/time/LocalDateTime", PACKAGE + "ClockPatch$DateTime");
    for (String name :
        List.of(
            "java/lang/Math",
            "java/lang/StrictMath",
            "java/lang/NullPointerException",
            "java/lang/reflect/Array",
            "java/util/EnumMap",
            "java/util/Date",
            "java/util/HashMap",
            "java/util/concurrent/ConcurrentHashMap",
            "java/security/AccessController",
            "java/util/EnumSet",
            "java/lang/Enum",
            "java/util/UUID",
            "jdk/internal/util/ArraysSupport",
            "java/util/concurrent/atomic/AtomicLong",
            "java/lang/ref/Reference")) {
      patches.put(name, PACKAGE + "LibraryPatch");
    }
    return patches;
  }

  private static Map<String, String> named(String suffix, String... classes) {
    Map<String, String> names = new HashMap<>();
    for (String name : classes) {
      int nested = name.indexOf('$');
      String outer = nested < 0 ? name : name.substring(0, nested);
      names.put(
          name,
          PACKAGE
              + outer.substring(outer.lastIndexOf('/') + 1)
              + suffix
              + name.substring(outer.length()));
    }
    return names;
  }

  public static boolean isValueClass(String name) {
    return VALUE_CLASSES.contains(name)
        || name.startsWith("java/time/")
        || name.startsWith("java/math/");
  }

  /**
   * Whether the class's static fields are fine as zeros, and its initializer would not run here.
   */
  public static boolean skipsInitializer(String name) {
    return isValueClass(name)
        || name.endsWith("/Tripwire")
        || name.equals("jdk/internal/util/ArraysSupport")
        || name.equals("java/lang/ref/Reference");
  }

  /**
   * Whether a method that the model lacks may be taken to return 0 and do nothing. That covers a
   * logger's many ways to log and to be set up, and a method whose result has another type in newer
   * JDKs.
   */
  public static boolean isBlank(String owner, String name, String descriptor) {
    boolean constructsModel = name.equals("<init>") && MODELS.containsKey(owner);
    return (owner.startsWith("java/util/logging/") && descriptor.endsWith(")V") && !constructsModel)
        || (owner.equals("jdk/internal/misc/Unsafe") && name.equals("arrayBaseOffset"));
  }

  /** Whether the class is a model whose first field leads to its text. */
  public static boolean isTextBuffer(String name) {
    return name.equals("java/lang/StringBuilder") || name.equals("java/lang/StringBuffer");
  }

  /** Whether the static field is an array's base offset: 0 here, and a long only in newer JDKs. */
  static boolean isBaseOffset(String owner, String name) {
    return owner.equals("jdk/internal/misc/Unsafe") && name.endsWith("_BASE_OFFSET");
  }

  /** Whether the class is one of the JDK's concurrent ones, whose own races are harmless. */
  static boolean racesOnPurpose(String name) {
    return name.startsWith("java/util/concurrent/") && !name.contains("/Atomic");
  }

  static @Nullable String modelOf(String name) {
    return MODELS.get(name);
  }

  static @Nullable String patchOf(String name) {
    return PATCHES.get(name);
  }
}
