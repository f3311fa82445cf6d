package lockmark.machine.code;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodNode;

/**
 * The methods that one class declares, with its patch applied. Each is made when it is first asked
 * for.
 */
final class Methods {
  private final Klass owner;
  private final ClassFile file;
  private final @Nullable Patch patch;
  private final IntSupplier numbers;
  private final Map<String, Method> made = new HashMap<>();

  Methods(Klass owner, ClassFile file, @Nullable Patch patch, IntSupplier numbers) {
    this.owner = owner;
    this.file = file;
    this.patch = patch;
    this.numbers = numbers;
  }

  @Nullable Method get(String signature) {
    Method method = made.get(signature);
    if (method == null) {
      method = make(signature);
      if (method != null) {
        made.put(signature, method);
      }
    }
    return method;
  }

  private @Nullable Method make(String signature) {
    MethodNode own = file.method(signature);
    if (patch != null) {
      MethodNode replacement = patch.replacements.get(signature);
      MethodNode added = patch.additions.get(signature);
      MethodNode original = file.method(patch.originals.getOrDefault(signature, ""));
      if (own != null && replacement != null) {
        return method(own, Realm.MODEL, patch.file, replacement);
      } else if (added != null) {
        return method(added, Realm.MODEL, patch.file, added);
      } else if (original != null) {
        return method(requireNonNull(patch.file.method(signature)), owner.realm, file, original);
      }
    }
    return own == null ? null : method(own, owner.realm, file, own);
  }

  private Method method(MethodNode header, Realm realm, ClassFile source, MethodNode code) {
    boolean hasCode = (code.access & (Modifier.NATIVE | Modifier.ABSTRACT)) == 0;
    return new Method(
        owner,
        header.access,
        header.name,
        header.desc,
        realm,
        numbers.getAsInt(),
        hasCode ? () -> source.parse(code) : null);
  }
}
