package lockmark.harness.guard;

import java.util.Map;
import java.util.regex.Pattern;

/** The parts of the JDK that a submission may use. Whatever is not listed is refused. */
final class AllowList {
  /** Classes of which every member may be used, unless it is refused below. */
  private static final Pattern WHOLE =
      Pattern.compile(
          "java/lang/(Object|String|StringBuilder|StringBuffer|CharSequence|Appendable|Number|Integer|Long|Short|Byte"
              + "|Character|Boolean|Double|Float|Void|Math|StrictMath|Enum|Record|Iterable|Comparable|Runnable|AutoCloseable"
              + "|(Inheritable)?ThreadLocal|Throwable|\\w*Exception|\\w*Error|StackTraceElement|Thread\\$\\w*(State|Handler)|System\\$Logger.*"
              + "|ref/(Weak|Soft)?Reference|reflect/Array|invoke/VarHandle)"
              + "|java/util/([\\w$]+|(function|stream|regex|random|concurrent)/.*)"
              + "|java/util/logging/(Logger|Level|LogRecord|Handler|ConsoleHandler|(Simple)?Formatter|Filter)"
              + "|java/(time|math|text)/.*|java/security/SecureRandom"
              + "|java/io/(\\w*Exception|InputStream|Reader|InputStreamReader|BufferedReader|StringWriter|Closeable)");

  /** Classes of which only the named members may be used. */
  private static final Map<String, Pattern> PARTLY =
      Map.of(
          "java/lang/System",
          Pattern.compile(
              "in|out|err|nanoTime|currentTimeMillis|arraycopy|identityHashCode|lineSeparator|getProperty|getenv|getLogger|gc"),
          "java/lang/Runtime",
          Pattern.compile("getRuntime|availableProcessors|(free|total|max)Memory|gc"),
          "java/lang/Thread",
          Pattern.compile(
              "<init>|currentThread|yield|onSpinWait|sleep|holdsLock|interrupt|interrupted|isInterrupted|getId|threadId|[gs]etName"
                  + "|[gs]etPriority|getState|isAlive|isDaemon|setDaemon|isVirtual|getStackTrace|dumpStack|activeCount|run|join"),
          "java/lang/Class",
          Pattern.compile(
              "get(Simple|Type|Canonical|Package)?Name|is(Instance|Array|Primitive|Enum|Interface|AssignableFrom)|cast"
                  + "|getComponentType|componentType|getSuperclass|getEnumConstants|desiredAssertionStatus"),
          "java/lang/invoke/MethodHandles",
          Pattern.compile("lookup|privateLookupIn|arrayElementVarHandle"),
          "java/lang/invoke/MethodHandles$Lookup",
          Pattern.compile("in|findVarHandle|findStaticVarHandle"),
          "java/io/PrintStream",
          Pattern.compile("print|println|printf|format|append|write|flush"),
          "lockmark/api/Workers",
          Pattern.compile("id"));

  /** Within the whole classes: what opens files, loads classes or changes the JVM. */
  private static final Pattern REFUSED =
      Pattern.compile(
          "java/util/(ServiceLoader|\\w*ResourceBundle|Timer|Properties|Formatter)\\b.*"
              + "|java/util/concurrent/(ForkJoinWorkerThread|SubmissionPublisher|StructuredTask|Executors\\.privileged).*"
              + "|java/util/Scanner\\.<init>\\(Ljava/(io/File|nio).*"
              + "|java/util/logging/Logger\\.get\\w*Logger\\(.*;.*;\\).*"
              + "|java/lang/invoke/VarHandle\\.toMethodHandle.*"
              + "|java/time/zone/ZoneRulesProvider.*"
              + "|[^.]*\\.setDefault\\(.*");

  /** What starts threads, and is refused unless the assignment is about that. */
  private static final Pattern STARTS_THREADS =
      Pattern.compile(
          "java/lang/Thread\\.(start|startVirtualThread|of(Virtual|Platform)|[gs]etUncaughtExceptionHandler)\\(.*"
              + "|java/lang/Thread\\$Builder.*"
              + "|java/util/stream/StreamSupport\\b.*"
              + "|java/util/concurrent/(\\w*Executor|ForkJoin|Recursive|CountedCompleter|CompletableFuture).*"
              + "|java/util/concurrent/ConcurrentHashMap\\.\\w+\\(J.*"
              + "|java/util/[^.]*\\.parallel\\w*\\(.*");

  private static final Pattern OF_EVERY_OBJECT =
      Pattern.compile("toString|hashCode|equals|getClass|wait|notify|notifyAll");

  private AllowList() {}

  static boolean allows(String owner, String name, String descriptor, boolean startsThreads) {
    String member = owner + "." + name + descriptor;
    if (STARTS_THREADS.matcher(member).matches()) {
      return startsThreads && !REFUSED.matcher(member).matches();
    }
    Pattern members = PARTLY.get(owner);
    if (members != null) {
      return members.matcher(name).matches() || OF_EVERY_OBJECT.matcher(name).matches();
    }
    return owner.startsWith("[")
        || (WHOLE.matcher(owner).matches() && !REFUSED.matcher(member).matches());
  }

  /** Words for an attempt to use the member. */
  static String describe(String owner, String name) {
    String type = owner.replace('/', '.');
    String use = name.equals("<init>") ? "new " + type : type + "." + name;
    String aim;
    if (name.equals("exit") || name.equals("halt")) {
      aim = "end the JVM";
    } else if (owner.matches("java/(net|nio/channels)/.*(Socket|URL|Http|Inet|Datagram).*")) {
      aim = "use the network";
    } else if (owner.matches("java/n?io/.*") || owner.endsWith("FileHandler")) {
      aim = "use files";
    } else if (owner.startsWith("java/lang/Process") || name.equals("exec")) {
      aim = "run a process";
    } else if (owner.matches("java/lang/Thread.*|java/util/(concurrent/.*|Timer)")
        || name.startsWith("parallel")) {
      aim = "start or control threads";
    } else if (owner.matches("java/lang/(Class|Module|StackWalker|reflect/|invoke/).*|sun/.*")) {
      aim = "use reflection or load a class";
    } else {
      aim = "reach outside the sandbox";
    }
    return "the code tried to " + aim + ", with " + use;
  }
}
