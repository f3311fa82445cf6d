package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** A method. Its code is read and decoded when it is first run. */
public final class Method {
  public final Klass owner;
  public final String name;
  public final String descriptor;
  public final String signature;
  public final Realm realm;

  /** Stack slots of the arguments, the receiver included, and of the result. */
  public final int argumentSlots;

  public final int resultSlots;

  /** Whether this belongs to an atomic class, a call of which is a single step. */
  public final boolean isOneStep;

  /** A number for this method among those of its machine. */
  public final int number;

  /** What runs a method that has no bytecode; the interpreter sets it on first use. */
  public @Nullable Object binding;

  private final int access;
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
    int sizes = Type.getArgumentsAndReturnSizes(descriptor);
    argumentSlots = (sizes >> 2) - (isStatic() ? 1 : 0);
    resultSlots = sizes & 3;
    isOneStep = owner.name.startsWith("java/util/concurrent/atomic/");
  }

  public boolean isStatic() {
    return Modifier.isStatic(access);
  }

  public boolean isPrivate() {
    return Modifier.isPrivate(access);
  }

  boolean isAbstract() {
    return Modifier.isAbstract(access);
  }

  public boolean hasCode() {
    return source != null;
  }

  public Body body() {
    if (body == null) {
      body = Decoder.decode(this, requireNonNull(source).get());
    }
    return body;
  }

  @Override
  public String toString() {
    return owner.binaryName() + "." + name;
  }
}
