package lockmark.machine.code;

import java.lang.reflect.Modifier;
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
    String descriptor,
    char type,
    int access,
    int slot,
    boolean isConstant,
    boolean isExempt,
    @Nullable Object initial) {
  public boolean isVolatile() {
    return (access & Modifier.VOLATILE) != 0;
  }

  public boolean isStatic() {
    return (access & Modifier.STATIC) != 0;
  }

  /** How many stack slots a value of this field takes. */
  public int width() {
    return type == 'J' || type == 'D' ? 2 : 1;
  }
}
