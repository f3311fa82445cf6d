package lockmark.machine.code;

import org.jspecify.annotations.Nullable;

/**
 * A field and its slot in an object, or in its class's statics.
 *
 * @param type the first character of its descriptor
 * @param isConstant whether only initializers write it
 * @param isExempt whether it cannot race: it is final, or a cache that the JDK fills racily on
 *     purpose
 */
public record Field(
    Klass owner,
    String name,
    char type,
    int slot,
    boolean isVolatile,
    boolean isConstant,
    boolean isExempt,
    @Nullable Object initial) {

  /** How many stack slots a value of this field takes. */
  public int width() {
    return type == 'J' || type == 'D' ? 2 : 1;
  }
}
