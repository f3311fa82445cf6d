package lockmark.machine.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A loaded class, interface, array type or primitive type. */
public final class Klass {
  /** The internal name, such as {@code java/lang/Object} or {@code [I}. */
  public final String name;

  public final Realm realm;
  public final boolean isValueClass;
  public final boolean racesOnPurpose;
  public final @Nullable Klass parent;
  public final @Nullable Klass component;
  public final List<Field> fields = new ArrayList<>();
  public final List<Field> statics = new ArrayList<>();

  /** A number for this class among those of its machine. */
  public final int number;

  /** Stands for the class where its static fields need an {@link Origin}. */
  public final Origin staticsOrigin = new Origin(null, this);

  /** The objects that outlive all states: the {@code Class}, and a library class's statics. */
  public long mirror;

  public long permanentStatics;

  /** Whether it came with the assignment: a supplied class, or a driver. */
  public boolean isSupplied;

  /**
   * Whether it is a supplied class that only keeps the books: its methods are atomic and order
   * nothing.
   */
  public boolean isLedger;

  final Map<String, Method> methods = new HashMap<>();
  final Set<Klass> supertypes = new LinkedHashSet<>();
  @Nullable String sourceFile;
  boolean isInterface;
  private final Map<String, Method> resolved = new HashMap<>();

  Klass(String name, Realm realm, @Nullable Klass parent, @Nullable Klass component, int number) {
    this.name = name;
    this.realm = realm;
    this.isValueClass = realm == Realm.LIBRARY && StandIns.isValueClass(name);
    racesOnPurpose = StandIns.racesOnPurpose(name);
    this.parent = parent;
    this.component = component;
    this.number = number;
    supertypes.add(this);
    if (parent != null) {
      fields.addAll(parent.fields);
      supertypes.addAll(parent.supertypes);
    }
  }

  public boolean isPrimitive() {
    return parent == null && !name.equals("java/lang/Object");
  }

  public boolean isSubtypeOf(Klass other) {
    if (component != null && other.component != null) {
      return component.isSubtypeOf(other.component);
    }
    return this == other || supertypes.contains(other);
  }

  public boolean isSubtypeOf(String other) {
    return supertypes.stream().anyMatch(type -> type.name.equals(other));
  }

  public @Nullable Method declared(String signature) {
    return methods.get(signature);
  }

  /** The method that a call of this name and descriptor runs on an instance of this class. */
  public Method method(String signature) {
    Method method = resolved.get(signature);
    if (method == null) {
      method = lookUp(signature);
      resolved.put(signature, method);
    }
    return method;
  }

  private Method lookUp(String signature) {
    Method best = null;
    for (Klass type = this; type != null && best == null; type = type.parent) {
      best = type.methods.get(signature);
    }
    if (best != null && !best.isAbstract()) {
      return best;
    }
    for (Klass type : supertypes) {
      Method offered = type.isInterface ? type.methods.get(signature) : null;
      if (offered != null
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

  public String binaryName() {
    return name.replace('/', '.');
  }

  public String simpleName() {
    if (component != null) {
      return component.simpleName() + "[]";
    }
    String simple = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
    boolean anonymous = simple.chars().allMatch(Character::isDigit);
    return anonymous && parent != null ? parent.simpleName() : simple;
  }
}
