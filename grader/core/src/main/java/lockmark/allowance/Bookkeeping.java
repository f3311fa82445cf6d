package lockmark.allowance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import lockmark.jdk.Means;
import lockmark.reach.Hierarchy;
import lockmark.reach.Origins;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Recognises uses of the JDK that cannot be doing the assignment's job: on an object that only one
 * thread can reach, or on a counter or a log from which the graded code never learns anything.
 */
final class Bookkeeping {
  /** Classes whose updates never wait for another thread's call, as a bounded queue's may. */
  private static final Pattern RECORDERS =
      Pattern.compile(
          "java/util/(Vector|Stack|Hashtable|concurrent/(atomic/(Atomic(Integer|Long)(Array)?"
              + "|\\w+Adder|\\w+Accumulator)|Concurrent\\w+|CopyOnWrite\\w+))");

  /** Their other methods may run a function of the student's under the JDK's lock. */
  private static final Pattern TAKES_FUNCTION = Pattern.compile("\\(.*Ljava/util/function/.*\\).*");

  private static final Pattern PRINTS =
      Pattern.compile(
          "java/io/Print\\w+\\.(print\\w*|format)|java/util/logging/Logger\\.(info|fine\\w*|log)");
  private static final Pattern FORMATS =
      Pattern.compile("java/lang/\\w+\\.(append|valueOf|toString)");

  private final Origins origins;
  private final Hierarchy classes;
  private final Map<Origins.Made, Boolean> writeOnly = new HashMap<>();

  Bookkeeping(Reach reach) {
    origins = reach.origins();
    classes = reach.classes();
  }

  /** Whether a call through an interface can never reach the class that it was taken to reach. */
  boolean isMistaken(Use use) {
    String type = use.subject().replace('.', '/');
    Site site = use.site();
    Handle call = site.target().orElse(null);
    if (call == null
        || call.getTag() != Opcodes.H_INVOKEINTERFACE
        || call.getOwner().equals(type)
        || !call.getName().equals(use.member())) {
      return false;
    }
    return origins.receivers(site).stream()
        .noneMatch(made -> (classes.jdkBase(made.type()) + "$").startsWith(type + "$"));
  }

  boolean excuses(Use use) {
    Site site = use.site();
    if (use.member().isEmpty()
        || use.means() == Means.THREADS
        || site.target().filter(call -> call.getName().equals(use.member())).isEmpty()) {
      return false;
    }
    List<Origins.Made> objects = origins.receivers(site);
    return origins.isConfined(site)
        || (!objects.isEmpty()
            && (origins.isExact(site) || isOnlyConstructed(site))
            && objects.stream()
                .allMatch(made -> writeOnly.computeIfAbsent(made, this::isWriteOnly)));
  }

  /** No method of the JDK hands out an atomic of its own, so one in an array is the student's. */
  private static boolean isOnlyConstructed(Site call) {
    return call.target().orElseThrow().getOwner().startsWith("java/util/concurrent/atomic/");
  }

  private boolean isWriteOnly(Origins.Made object) {
    return RECORDERS.matcher(object.type()).matches()
        && origins.handedToJdk(object).stream().allMatch(this::onlyPrints)
        && origins.calls().stream()
            .filter(call -> origins.receivers(call).contains(object))
            .allMatch(this::tellsNothing);
  }

  private boolean tellsNothing(Site call) {
    Handle target = call.target().orElseThrow();
    if (!(call.instruction() instanceof MethodInsnNode)) {
      return Type.getReturnType(target.getDesc()).equals(Type.VOID_TYPE)
          && !TAKES_FUNCTION.matcher(target.getDesc()).matches();
    }
    return !TAKES_FUNCTION.matcher(target.getDesc()).matches()
        && !target.getName().matches("pop|remove.*|element|.*Element|wait|notify.*") // may throw
        && origins.consumers(call).stream().allMatch(this::onlyPrints);
  }

  private boolean onlyPrints(Site consumer) {
    String name = consumer.target().map(t -> t.getOwner() + "." + t.getName()).orElse("");
    if (!FORMATS.matcher(name).matches()) {
      return PRINTS.matcher(name).matches();
    }
    // A builder whose result is dropped lives on in a variable.
    List<Site> next = origins.consumers(consumer);
    return !next.isEmpty()
        && next.stream().filter(s -> s.index() > consumer.index()).allMatch(this::onlyPrints);
  }
}
