package lockmark.harness.guard;

import java.util.Set;
import java.util.stream.Stream;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Permission;
import org.objectweb.asm.Type;

/** The parts of the JDK that a submission may use. Whatever the table does not list is refused. */
final class AllowList {
  private static final Set<String> OF_EVERY_OBJECT =
      Set.of("toString", "hashCode", "equals", "getClass", "wait", "notify", "notifyAll");

  private AllowList() {}

  /**
   * Whether the member of that JDK class may be used. One that takes a type which is not listed is
   * refused even in a class that is, so a method that a later JDK adds cannot be handed a file.
   */
  static boolean allows(String owner, String name, String descriptor, boolean startsThreads) {
    if (owner.startsWith("[")) {
      return true;
    } else if (!JdkTable.listed().contains(owner)) {
      return false;
    }
    Permission permission = JdkTable.of(owner, name, descriptor).permission();
    boolean permitted =
        permission == Permission.ALLOW
            || (permission == Permission.WITH_THREADS && startsThreads)
            || OF_EVERY_OBJECT.contains(name);
    // A VarHandle's parameters are whatever the caller passes.
    return permitted
        && (!descriptor.startsWith("(")
            || owner.equals("java/lang/invoke/VarHandle")
            || Stream.of(Type.getArgumentTypes(descriptor)).allMatch(AllowList::isKnown));
  }

  private static boolean isKnown(Type type) {
    Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
    return element.getSort() != Type.OBJECT
        || JdkTable.listed().contains(element.getInternalName());
  }

  /**
   * Why a member is not run: the words for an attempt to reach outside, or a harmless member's
   * name.
   */
  record Refusal(String words, boolean isBreach) {}

  static Refusal refusal(String owner, String name) {
    return JdkTable.of(owner, name, "").permission() == Permission.UNSUPPORTED
        ? new Refusal(use(owner, name), false)
        : new Refusal(describe(owner, name), true);
  }

  private static String use(String owner, String name) {
    String type = owner.replace('/', '.');
    return name.equals("<init>") ? "new " + type : type + "." + name;
  }

  /** Words for an attempt to use the member. */
  static String describe(String owner, String name) {

    String aim;
    if (name.equals("exit") || name.equals("halt")) {
      aim = "end the JVM";
    } else if (owner.matches("java/(net|nio/channels)/.*(Socket|URL|Http|Inet|Datagram).*")) {
      aim = "use the network";
    } else if (owner.startsWith("java/io/Object")) {
      aim = "use serialization, which can load any class";
    } else if (owner.matches("java/n?io/.*") || owner.endsWith("FileHandler")) {
      aim = "use files";
    } else if (owner.startsWith("java/lang/Process") || name.equals("exec")) {
      aim = "run a process";
    } else if (owner.matches("java/lang/Thread.*|java/util/(concurrent/.*|Timer)")
        || name.startsWith("parallel")) {
      aim = "start or control threads";
    } else if (owner.matches("java/lang/(Class|Module|StackWalker|reflect/|invoke/).*|sun/.*")
        || owner.matches("java/util/(ServiceLoader|ResourceBundle).*")) {
      aim = "use reflection or load a class";
    } else {
      aim = "reach outside the sandbox";
    }
    return "the code tried to " + aim + ", with " + use(owner, name);
  }
}
