package lockmark.machine.code;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import lockmark.jdk.Facts;
import lockmark.jdk.JdkTable;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** A loaded class, interface, array type or primitive type. */
public final class Klass {
  /** The internal name, such as {@code java/lang/Object} or {@code [I}. */
  public final String name;

  public final Realm realm;

  /** Whether it belongs to the program, its libraries and lambdas included, and not to the JDK. */
  public final boolean isProgram;

  public final Facts facts;
  public final @Nullable Klass parent;
  public final @Nullable Klass component;
  public final List<Klass> interfaces = new ArrayList<>(0);
  public final List<Field> fields = new ArrayList<>();
  public final List<Field> statics = new ArrayList<>(0);

  /** A number for this class among those of its machine. */
  public final int number;

  /**
   * Stands for the class where an object has no {@link Origin} in the code, as its statics have.
   */
  public final Origin staticsOrigin;

  /** The objects that outlive all states: the {@code Class}, and a JDK class's statics. */
  public long mirror;

  public long permanentStatics;

  /** For a lambda or a method reference in the student's code, where it is written. */
  public @Nullable Insn writtenAt;

  /**
   * Whether it is a supplied class that only keeps the books: its methods are atomic and order
   * nothing.
   */
  public boolean isLedger;

  /** Whether it is a course's own test or helper. Its lines may appear in traces. */
  public boolean isCourse;

  /** Whether it is a course's, and a class of the student's extends it and so could guard it. */
  public boolean isInherited;

  @Nullable CodeCoverage coverage;

  /** The signatures of its methods that only produce a thread id. */
  public List<String> idMethods = List.of();

  final IntSupplier originNumbers;
  final Set<Klass> supertypes = new LinkedHashSet<>();
  @Nullable Methods methods;
  @Nullable ClassNode outline;

  private final Map<String, Method> resolved = new HashMap<>();
  private @Nullable Klass lastSupertype;

  Klass(
      String name,
      Realm realm,
      boolean isProgram,
      @Nullable Klass parent,
      @Nullable Klass component,
      int number,
      IntSupplier originNumbers) {
    this.name = name;
    this.realm = realm;
    this.isProgram = isProgram;
    this.parent = parent;
    this.component = component;
    this.number = number;
    this.originNumbers = originNumbers;
    staticsOrigin = new Origin(null, this, originNumbers.getAsInt());
    facts = isProgram || component != null ? Facts.NONE : JdkTable.of(name);
    supertypes.add(this);
    if (parent != null) {
      fields.addAll(parent.fields);
      supertypes.addAll(parent.supertypes);
    }
  }

  /** The class file without its code. Null for an array or a primitive type. */
  public @Nullable ClassNode outline() {
    return outline;
  }

  public @Nullable String sourceFile() {
    return outline == null ? null : outline.sourceFile;
  }

  public boolean isInterface() {
    return outline != null && Modifier.isInterface(outline.access);
  }

  public boolean isPrimitive() {
    return outline == null && component == null;
  }

  public boolean isPrimitiveArray() {
    return component != null && component.isPrimitive();
  }

  public boolean isSubtypeOf(Klass other) {
    if (this == other || lastSupertype == other) {
      return true;
    }
    boolean is =
        (component != null && other.component != null)
            ? component.isSubtypeOf(other.component)
            : supertypes.contains(other);
    lastSupertype = is ? other : lastSupertype;
    return is;
  }

  public boolean isSubtypeOf(String other) {
    for (Klass type : supertypes) {
      if (type.name.equals(other)) {
        return true;
      }
    }
    return false;
  }

  public @Nullable Method declared(String signature) {
    return methods == null ? null : methods.get(signature);
  }

  /** The method that this name and descriptor mean in this class. */
  public Method method(String signature) {
    Method method = resolved.get(signature);
    if (method == null) {
      method = lookUp(signature);
      resolved.put(signature, method);
    }
    return method;
  }

  /** The method that a virtual call of that one runs on an instance of this class. */
  public Method overrider(Method called) {
    Method found = method(called.signature);
    boolean ofPackage = (called.access & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0;
    boolean overrides =
        !found.isPrivate()
            && !found.isStatic()
            && (!ofPackage
                || found.owner.isProgram == called.owner.isProgram
                || found.owner.inheritsOpened(called));
    return overrides || found.owner.parent == null ? found : found.owner.parent.overrider(called);
  }

  /** Whether a superclass in the method's own package has overridden it as public or protected. */
  private boolean inheritsOpened(Method called) {
    Klass type = this;
    while (type.isProgram && type.parent != null) {
      type = type.parent;
    }
    return type.isSubtypeOf(called.owner)
        && (type.method(called.signature).access & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private Method lookUp(String signature) {
    Method best = null;
    for (Klass type = this; type != null && best == null; type = type.parent) {
      best = type.declared(signature);
    }
    if (best != null && !best.isAbstract()) {
      return best;
    }
    for (Klass type : supertypes) {
      Method offered = type.isInterface() ? type.declared(signature) : null;
      if (offered != null
          && !offered.isStatic()
          && !offered.isPrivate()
          && (best == null
              || (!offered.isAbstract() && (best.isAbstract() || type.isSubtypeOf(best.owner))))) {
        best = offered;
      }
    }
    if (best == null) {
      throw new Unmodelled(binaryName() + "." + signature.substring(0, signature.indexOf('(')));
    }
    return best;
  }

  /** The instance or static field of that name, here or in a supertype. */
  public @Nullable Field findField(String name) {
    for (Klass type : supertypes) {
      for (List<Field> declared : List.of(type.fields, type.statics)) {
        for (Field field : declared) {
          if (field.owner() == type && field.name().equals(name)) {
            return field;
          }
        }
      }
    }
    return null;
  }

  public Field field(String name) {
    Field field = findField(name);
    if (field == null) {
      throw new Unmodelled(binaryName() + "." + name);
    }
    return field;
  }

  public String descriptor() {
    if (!isPrimitive()) {
      return component != null ? name : "L" + name + ";";
    }
    return name.equals("long")
        ? "J"
        : name.equals("boolean") ? "Z" : name.substring(0, 1).toUpperCase(Locale.ROOT);
  }

  public String binaryName() {
    return name.replace('/', '.');
  }

  /** The name for a trace, in which an anonymous class goes by its parent's. */
  public String simpleName() {
    if (component != null) {
      return component.simpleName() + "[]";
    }
    String simple = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
    boolean anonymous = simple.chars().allMatch(Character::isDigit);
    return anonymous && parent != null ? parent.simpleName() : simple;
  }

  /** Its number, so that tables of classes are laid out alike in every run. */
  @Override
  @SuppressWarnings("EqualsHashCode") // equality stays identity
  public int hashCode() {
    return number;
  }
}
