package lockmark.allowance;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Means;
import lockmark.reach.DeclaredField;
import lockmark.reach.Hierarchy;
import lockmark.reach.Reach;
import lockmark.reach.Site;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds the synchronization in reachable code. Constructing an object is no use of it, but a call
 * through an interface counts for each JDK class that the submission constructs and could mean.
 */
final class Uses {
  private static final String SYNCHRONIZED = "synchronized";
  private static final String CONDITION = "java/util/concurrent/locks/Condition";
  private static final Pattern MONITOR_METHOD =
      Pattern.compile("wait\\((J|JI)?\\)V|notify(All)?\\(\\)V");

  private final Reach reach;
  private final Hierarchy classes;
  private final Set<String> constructed = new LinkedHashSet<>();
  private final List<Use> uses = new ArrayList<>();

  private Uses(Reach reach) {
    this.reach = reach;
    this.classes = reach.classes();
  }

  static List<Use> in(Reach reach) {
    Uses finder = new Uses(reach);
    reach.sites().forEach(finder::noteConstruction);
    reach.adapterSites().forEach(finder::noteConstruction);
    reach.sites().forEach(finder::visit);
    List<Use> written = List.copyOf(finder.uses);
    Set<String> located = written.stream().map(Use::spelling).collect(Collectors.toSet());
    finder.uses.clear();
    reach.adapterSites().forEach(finder::visitAdapter);
    finder.uses.removeIf(use -> located.contains(use.spelling()));
    finder.uses.addAll(written);
    return finder.uses;
  }

  private void noteConstruction(Site site) {
    site.target()
        .filter(target -> target.getName().equals("<init>") && !isNeverRead(site))
        .filter(target -> !isSuperCall(site, target))
        .ifPresent(target -> constructed.add(target.getOwner()));
  }

  private static boolean isSuperCall(Site site, Handle target) {
    return site.method().name().equals("<init>")
        && target.getOwner().equals(site.method().owner().superName)
        && site.method().sites().stream()
            .noneMatch(
                other ->
                    other.instruction() instanceof TypeInsnNode made
                        && made.desc.equals(target.getOwner()));
  }

  /** Whether the value made here goes straight into a field that nothing reads. */
  private boolean isNeverRead(Site site) {
    return site.next().writesField()
        && reach.field(site.next()).filter(field -> !reach.isRead(field)).isPresent();
  }

  /** A class that extends ReentrantLock can inherit every operation and call nothing itself. */
  private void visitAdapter(Site site) {
    Site place = reach.gradedClass().orElse(site);
    site.target()
        .filter(target -> !target.getName().equals("<init>"))
        .ifPresent(target -> call(place, target));
  }

  private void visit(Site site) {
    if (site.method().isSynchronized() && site.previous().equals(site)) {
      String spelling = "`synchronized` on " + site.method().name() + "()";
      uses.add(Use.ofKeyword(site, Means.MONITOR, SYNCHRONIZED, spelling));
    }
    if (site.opcode() == Opcodes.MONITORENTER) {
      uses.add(Use.ofKeyword(site, Means.MONITOR, SYNCHRONIZED, "a `synchronized` block"));
    }
    DeclaredField field = reach.field(site).orElse(null);
    if (field != null && field.isVolatile() && site.readsField()) {
      String spelling = "the volatile field " + field.name();
      uses.add(Use.ofKeyword(site, Means.REGISTER, "volatile", spelling));
    }
    site.target().ifPresent(target -> call(site, target));
  }

  private void call(Site site, Handle target) {
    String owner = target.getOwner();
    String name = target.getName();
    if (MONITOR_METHOD.matcher(name + target.getDesc()).matches()) {
      uses.add(Use.ofKeyword(site, Means.MONITOR, SYNCHRONIZED, name + "()"));
    } else if (name.equals("<init>")) {
      // A wrapper such as Collections.newSetFromMap hides the class from later calls.
      if (site.next().instruction() instanceof MethodInsnNode wrapper
          && wrapper.owner.equals("java/util/Collections")
          && !isNeverRead(site.next())) {
        add(site.next(), classes.jdkBase(owner), wrapper.name);
      }
    } else if (classes.isInterface(owner) && target.getTag() != Opcodes.H_INVOKESTATIC) {
      callThroughInterface(site, target);
    } else if (!classes.isOwnMethod(owner, name, target.getDesc()) && !isIdle(site, target)) {
      add(site, classes.jdkBase(owner), name);
    }
  }

  /** Setting up what may never be used: a condition, or a factory's product in an unread field. */
  private boolean isIdle(Site site, Handle target) {
    return target.getName().equals("newCondition")
        || (isNeverRead(site)
            && (target.getTag() == Opcodes.H_INVOKESTATIC || target.getName().endsWith("Lock"))
            && !target.getDesc().endsWith(")Z"));
  }

  private void callThroughInterface(Site site, Handle target) {
    String owner = target.getOwner();
    String name = target.getName();
    if (isIdle(site, target)) {
      return;
    }
    // The classes behind these come from factories, so no constructor gives them away.
    if ((owner.equals(CONDITION) && reach.callees(site).isEmpty())
        || !(owner.startsWith("java/util/concurrent/") || classes.isOwn(owner))) {
      add(site, owner, name);
    }
    for (String type : constructed) {
      if (classes.isSubtype(type, owner) && !classes.isOwnMethod(type, name, target.getDesc())) {
        add(site, classes.jdkBase(type), name);
      }
    }
  }

  private void add(Site site, String type, String method) {
    uses.add(Use.ofMethod(site, JdkTable.of(type, method, "").means(), type, method));
  }
}
