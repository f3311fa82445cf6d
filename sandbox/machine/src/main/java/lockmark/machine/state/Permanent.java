package lockmark.machine.state;

import java.util.Arrays;

/**
 * Objects that belong to the machine: constants, and what the JDK's class initializers made. They
 * are the same in every state, except where a state has changed a copy of its own.
 */
public final class Permanent {
  private Obj[] objects = new Obj[1024];
  private int size = 1;
  private long owners;

  public long add(Obj object) {
    if (size == objects.length) {
      objects = Arrays.copyOf(objects, 2 * size);
    }
    object.scope = Scope.GLOBAL;
    objects[size] = object;
    return Ref.to(-size++);
  }

  public Obj get(long ref) {
    return objects[-(int) ref];
  }

  /**
   * Whether some state has its own version of the object, and so would miss a change to this one.
   */
  public boolean isCopied(long ref) {
    return get(ref).copied;
  }

  long newOwner() {
    return ++owners;
  }
}
