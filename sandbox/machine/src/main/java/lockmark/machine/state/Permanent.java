package lockmark.machine.state;

import java.util.ArrayList;
import java.util.List;

/**
 * Objects that belong to the machine: constants, and what the JDK's class initializers made. Being
 * the same in every state, they are neither copied nor fingerprinted.
 */
public final class Permanent {
  private final List<Obj> objects = new ArrayList<>();
  private long owners;

  public long add(Obj object) {
    objects.add(object);
    return Ref.to(-objects.size());
  }

  public Obj get(long ref) {
    return objects.get(-(int) ref - 1);
  }

  long newOwner() {
    return ++owners;
  }
}
