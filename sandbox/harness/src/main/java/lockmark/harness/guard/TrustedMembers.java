package lockmark.harness.guard;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The parts of the JDK that a course's own code and its libraries may use beyond the allow-list.
 *
 * <p>A submission can call that code, so nothing here leads out of the JVM: no file, socket or
 * process, no new class, and no reflective call that is not checked against these same rules. That
 * holds whoever is on the stack, since a submission can also hand a library's object to a test.
 */
public final class TrustedMembers {
  /** What may be done with a member. */
  public enum Trust {
    /** The explorer's machine runs it as a real JVM would. */
    ANYWHERE,
    ON_A_REAL_JVM,
    /** It calls or opens the member that it stands for, which must be looked at first. */
    CHECKED,
    REFUSED
  }

  private static final String ALL = ".*";

  /** Each table has patterns of members' names, by class or by package. */
  private static final Map<String, Pattern> RESOURCES =
      table(
          "java/lang/Class", "getResourceAsStream|getClassLoader",
          "java/lang/ClassLoader", "get(System)?ResourceAsStream|getSystemClassLoader",
          "java/lang/Thread", "getContextClassLoader");

  private static final Map<String, Pattern> CHECKED =
      table(
          "java/lang/Class", "newInstance",
          "java/lang/reflect/Method", "invoke",
          "java/lang/reflect/Constructor", "newInstance",
          "java/lang/reflect/", "(try)?[sS]etAccessible");

  private static final Map<String, Pattern> ANYWHERE =
      table(
          "java/lang/Class",
          "forName|get(Declared)?(Field|Method|Constructor)s?",
          "java/lang/reflect/Field",
          "[gs]et(Boolean|Byte|Char|Short|Int|Long|Float|Double|Type)?",
          "java/lang/reflect/",
          "get(Name|Modifiers|DeclaringClass|ReturnType|Parameter(Types|Count))"
              + "|is(Accessible|Synthetic|Bridge|VarArgs)|canAccess",
          "java/lang/reflect/InvocationTargetException",
          ALL,
          "java/lang/reflect/UndeclaredThrowableException",
          ALL,
          "java/lang/System",
          "getProperties|getSecurityManager",
          "java/lang/Runtime",
          "addShutdownHook",
          "java/security/AccessController",
          "doPrivileged",
          "java/security/PrivilegedAction",
          ALL,
          "java/security/PrivilegedExceptionAction",
          ALL,
          "java/security/PrivilegedActionException",
          ALL,
          "java/util/ServiceLoader",
          "load|iterator|stream|findFirst|forEach|spliterator|reload");

  private static final Map<String, Pattern> ON_A_REAL_JVM =
      table(
          "java/lang/Class", ALL,
          "java/lang/ClassLoader", "get.*|loadClass|resources",
          "java/lang/ClassValue", ALL,
          "java/lang/Module", "get.*|is.*|can.*",
          "java/lang/Package", ALL,
          "java/lang/Runtime", "removeShutdownHook|runFinalization",
          "java/lang/StackWalker", ALL,
          "java/lang/StackWalker$Option", ALL,
          "java/lang/StackWalker$StackFrame", ALL,
          "java/lang/System", "console|runFinalization",
          "java/lang/Thread", ALL,
          "java/lang/ThreadGroup", ALL,
          "java/lang/annotation/", ALL,
          "java/lang/management/", "(?!getPlatform|newPlatform).*",
          "java/lang/reflect/", "(?!invokeDefault).*",
          "java/io/File",
              "<init>|get(Name|Path|Parent(File)?|Absolute(Path|File))|isAbsolute|toPath|toURI"
                  + "|compareTo|(pathS|s)eparator(Char)?",
          "java/io/ObjectStreamClass", "lookup|getFields|getSerialVersionUID",
          "java/io/ObjectStreamField", ALL,
          "java/net/URL", "get(?!Content).*|to.*|openStream|openConnection",
          "java/net/URLConnection", "getInputStream|setUseCaches|getLastModified",
          "java/nio/file/Path", "(?!toRealPath|register|toUri|getFileSystem|of).*",
          "java/sql/Date", ALL,
          "java/sql/Time", ALL,
          "java/sql/Timestamp", ALL,
          "java/util/Locale", "setDefault",
          "java/util/TimeZone", "setDefault",
          "java/util/ResourceBundle", ALL,
          "java/util/ServiceLoader$Provider", ALL);

  private TrustedMembers() {}

  /** The member is one of that JDK class, by its internal name. */
  public static Trust of(String owner, String name, String descriptor) {
    if (AllowList.allows(owner, name, descriptor, true)
        || readsResources(owner, name)
        || has(ANYWHERE, owner, name)) {
      return Trust.ANYWHERE;
    } else if (has(CHECKED, owner, name)) {
      return descriptor.startsWith("([Ljava/lang/reflect/") ? Trust.REFUSED : Trust.CHECKED;
    }
    boolean ofEveryObject = name.matches("toString|hashCode|equals|getClass");
    boolean namesPath =
        owner.matches("java/nio/file/Paths?") && descriptor.startsWith("(Ljava/lang/String;");
    return ofEveryObject || namesPath || has(ON_A_REAL_JVM, owner, name)
        ? Trust.ON_A_REAL_JVM
        : Trust.REFUSED;
  }

  /** Whether it is a way to a resource. A course's students may take those too. */
  public static boolean readsResources(String owner, String name) {
    return has(RESOURCES, owner, name);
  }

  /** Words for an attempt to use the member. */
  public static String describe(String owner, String name) {
    return AllowList.describe(owner, name);
  }

  private static boolean has(Map<String, Pattern> table, String owner, String name) {
    Pattern ofClass = table.get(owner);
    Pattern ofPackage = table.get(owner.substring(0, owner.lastIndexOf('/') + 1));
    return (ofClass != null && ofClass.matcher(name).matches())
        || (ofPackage != null && ofPackage.matcher(name).matches());
  }

  private static Map<String, Pattern> table(String... pairs) {
    Map<String, Pattern> table = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      table.put(pairs[i], Pattern.compile(pairs[i + 1]));
    }
    return table;
  }
}
