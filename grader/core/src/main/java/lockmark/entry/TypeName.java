package lockmark.entry;

import lockmark.compile.Declared;

/**
 * A class's name as a user writes it.
 *
 * @param prefix its package and a dot, or nothing
 * @param local as in {@code QueueTest.WhenEmpty}
 */
record TypeName(String prefix, String local) {
  static TypeName of(Declared type) {
    String prefix = type.unit().qualify("");
    return new TypeName(prefix, type.qualifiedName().substring(prefix.length()));
  }

  String qualified() {
    return prefix + local;
  }

  TypeName member(String simpleName) {
    return new TypeName(prefix, local + "." + simpleName);
  }

  /** Whether this is the class of that qualified name, or is nested in it. */
  boolean isWithin(String outer) {
    return (qualified() + ".").startsWith(outer + ".");
  }
}
