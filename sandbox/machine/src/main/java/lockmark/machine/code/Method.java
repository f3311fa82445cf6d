package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.function.Supplier;
import lockmark.jdk.Facts;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Trait;
import lockmark.jdk.Watch;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A method. Its code is read and decoded when it is first run. */
public final class Method {
  public final Klass owner;
  public final int access;
  public final String name;
  public final String descriptor;
  public final String signature;
  public final Realm realm;
  public final Facts facts;

  /** Stack slots of the arguments, the receiver included, and of the result. */
  public final int argumentSlots;

  public final int resultSlots;

  /** The {@link Zone} bits that its frames get, and those that they take from the caller's. */
  public final int setsZone;

  public final int keepsZone;

  /** Whether its plain accesses are checked for races. */
  public final boolean isWatched;

  /** Whether it is one of the JDK's ways to add to an atomic counter. */
  public final boolean adds;

  /** A number for this method among those of its machine. */
  public final int number;

  /** What runs it in place of bytecode. The linker sets that when it has looked at the method. */
  public @Nullable Object binding;

  public boolean isLinked;

  private final @Nullable Supplier<MethodNode> source;
  private @Nullable Body body;

  Method(
      Klass owner,
      int access,
      String name,
      String descriptor,
      Realm realm,
      int number,
      @Nullable Supplier<MethodNode> source) {
    this.owner = owner;
    this.access = access;
    this.name = name;
    this.descriptor = descriptor;
    this.signature = name + descriptor;
    this.realm = realm;
    this.number = number;
    this.source = source;
    facts = owner.isProgram ? Facts.NONE : JdkTable.of(owner.name, owner.facts, name, descriptor);
    int sizes = Type.getArgumentsAndReturnSizes(descriptor);
    argumentSlots = (sizes >> 2) - (isStatic() ? 1 : 0);
    resultSlots = sizes & 3;
    adds = facts.has(Trait.ADDS);
    Watch watch = owner.facts.watch();
    isWatched =
        realm != Realm.MODEL
            && (owner.isProgram
                || watch == Watch.WATCHED
                || (watch == Watch.ONE_STEP && facts.watch() != Watch.CACHE));
    setsZone =
        (watch == Watch.ONE_STEP ? Zone.ONE_STEP : 0)
            | (realm == Realm.STUDENT ? Zone.FOR_STUDENT : 0)
            | (watch == Watch.CONCURRENT ? Zone.CONCURRENT : 0)
            | (facts.has(Trait.MACHINERY) ? Zone.MACHINERY : 0);
    // The tasks of parallel streams and sorts are the JDK's, but do the program's work.
    boolean works =
        watch == Watch.WATCHED && owner.isSubtypeOf("java/util/concurrent/ForkJoinTask");
    keepsZone =
        !owner.isProgram
            ? (works ? ~Zone.MACHINERY : -1)
            : Zone.FOR_STUDENT | (realm == Realm.MODEL ? Zone.ONE_STEP : 0);
  }

  /** Whether the student answers for it. */
  public boolean isStudents() {
    return realm == Realm.STUDENT && !owner.isCourse;
  }

  public boolean isStatic() {
    return Modifier.isStatic(access);
  }

  public boolean isPrivate() {
    return Modifier.isPrivate(access);
  }

  public boolean isAbstract() {
    return Modifier.isAbstract(access);
  }

  public boolean hasCode() {
    return source != null;
  }

  public Body body() {
    if (body == null) {
      MethodNode node = requireNonNull(source).get();
      synchronized (node) { // machines share it, and ASM numbers its instructions lazily
        body = MethodDecoder.decode(this, node);
      }
      if (owner.isProgram) {
        Counting.mark(body.code);
      }
      body.seen =
          realm == Realm.STUDENT && owner.coverage != null
              ? owner.coverage.of(this, body.code.length)
              : null;
    }
    return body;
  }

  @Override
  public String toString() {
    return owner.binaryName() + "." + name;
  }
}
