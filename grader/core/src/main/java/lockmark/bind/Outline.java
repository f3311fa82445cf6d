package lockmark.bind;

import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * What matching needs to know of a class.
 *
 * @param name its internal name
 * @param parents the superclass, then the interfaces
 */
record Outline(String name, int access, List<String> parents, List<Routine> routines) {

  boolean isInterface() {
    return (access & Opcodes.ACC_INTERFACE) != 0;
  }

  boolean isConcrete() {
    return (access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_ENUM)) == 0;
  }

  List<Routine> constructors() {
    return routines.stream().filter(r -> r.name().equals(Routine.CONSTRUCTOR)).toList();
  }
}
