package lockmark.harness.course;

import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import lockmark.api.Guard;
import lockmark.harness.guard.TrustedMembers;
import lockmark.harness.guard.TrustedMembers.Trust;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Trait;
import org.objectweb.asm.Type;

/** What the classes of a {@link CourseLoader} call, once rewritten. */
public final class CourseHooks {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private CourseHooks() {}

  /** Stops a course's code. Libraries expect this exception when they probe their surroundings. */
  static final class Refused extends SecurityException {
    private static final long serialVersionUID = 1L;

    Refused(String what) {
      super(what);
    }
  }

  /** One of the student's classes is being initialized. */
  public static void studentRuns() {
    if (STACK.getCallerClass().getClassLoader() instanceof CourseLoader loader) {
      loader.studentHasRun = true;
    }
  }

  /** If the student's code has led here, that is a breach, which cannot be caught. */
  public static void refuse(String what) {
    if (isForStudent()) {
      Guard.deny(what + ", through the course's code");
    }
    throw new Refused(what);
  }

  /** The same for a question about a file, which is never held against the student. */
  @SuppressWarnings("DoNotCallSuggester") // only rewritten code calls it
  public static void refuseQuietly(String what) {
    throw new Refused(what);
  }

  /** The method or constructor, or the class's, is about to be called by reflection. */
  public static void checkCall(Object target) {
    Class<?> owner =
        target instanceof Member member ? member.getDeclaringClass() : (Class<?>) target;
    if (isGuarded(owner)) {
      return;
    }
    String type = Type.getInternalName(owner);
    String name = target instanceof Method method ? method.getName() : "<init>";
    String descriptor =
        target instanceof Method method
            ? Type.getMethodDescriptor(method)
            : target instanceof Constructor<?> made ? Type.getConstructorDescriptor(made) : "()V";
    Trust trust = TrustedMembers.of(type, name, descriptor);
    if (trust == Trust.REFUSED
        || trust == Trust.CHECKED
        || (type.startsWith("java/lang/invoke/")
            && JdkTable.of(type, name, descriptor).has(Trait.HOOKED))) {
      refuse(TrustedMembers.describe(type, name));
    }
  }

  /** The member is about to be made accessible. */
  public static void checkOpening(Object target) {
    Member member = (Member) target;
    Class<?> owner = member.getDeclaringClass();
    // The JDK keeps its other packages closed by itself.
    boolean closed =
        owner.getModule().isNamed()
            && !owner.getModule().isOpen(owner.getPackageName(), CourseHooks.class.getModule());
    if (!isGuarded(owner)
        && !closed
        && !Modifier.isPublic(member.getModifiers() & owner.getModifiers())) {
      throw new Refused("the code tried to use reflection on " + owner.getName());
    }
  }

  private static boolean isGuarded(Class<?> type) {
    return Proxy.isProxyClass(type)
        || (type.getClassLoader() instanceof CourseLoader && !CourseLoader.isOurs(type.getName()));
  }

  /** What a class does while it is initialized is its own doing, whoever needed it first. */
  private static boolean isForStudent() {
    return STACK.walk(
        frames ->
            frames
                .filter(frame -> frame.getDeclaringClass().getClassLoader() instanceof CourseLoader)
                .filter(frame -> isStudents(frame) || frame.getMethodName().equals("<clinit>"))
                .findFirst()
                .filter(CourseHooks::isStudents)
                .isPresent());
  }

  private static boolean isStudents(StackWalker.StackFrame frame) {
    return frame.getDeclaringClass().getClassLoader() instanceof CourseLoader loader
        && loader.isStudents(frame.getClassName());
  }
}
