package lockmark.machine.code;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import lockmark.protocol.Program;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The classes of one machine: a program's, the running JDK's, and our stand-ins. */
public final class Classes {
  private static final Set<String> RACY_CACHES =
      Set.of("keySet", "values", "entrySet", "stackTrace");

  private final Map<String, ClassFile> program = new HashMap<>();
  private final Map<String, Klass> loaded = new HashMap<>();
  private final String adapter;
  private final Survey survey;
  private int methods;

  public Classes(Program code) {
    adapter = code.adapter().replace('.', '/');
    code.classes()
        .forEach((name, bytes) -> program.put(name.replace('.', '/'), new ClassFile(bytes)));
    survey = new Survey(program.values().stream().map(ClassFile::parseAll).toList());
  }

  /** Whether the class is the student's, or was supplied with the assignment. */
  public boolean isOfProgram(Klass type) {
    return type.realm != Realm.MODEL && program.containsKey(type.name);
  }

  public Survey survey() {
    return survey;
  }

  /** The class with that internal name, or the array class with that descriptor. */
  public Klass named(String name) {
    Klass type = loaded.get(name);
    if (type != null) {
      return type;
    } else if (name.startsWith("[")) {
      Klass component = of(Type.getType(name.substring(1)));
      return register(name, Realm.LIBRARY, named("java/lang/Object"), component);
    }
    String model = StandIns.modelOf(name);
    ClassFile own = model == null && !name.startsWith(StandIns.PACKAGE) ? program.get(name) : null;
    if (own != null) {
      return define(
          own,
          own.outline.sourceFile != null
              ? Realm.STUDENT
              : name.equals(adapter) ? Realm.MODEL : Realm.LIBRARY);
    }
    boolean ours = model != null || name.startsWith(StandIns.PACKAGE);
    return define(
        ClassFile.resource(model == null ? name : model), ours ? Realm.MODEL : Realm.LIBRARY);
  }

  public Klass of(Type type) {
    if (type.getSort() >= Type.ARRAY) {
      return named(type.getInternalName());
    }
    Klass primitive = loaded.get(type.getClassName());
    return primitive != null ? primitive : register(type.getClassName(), Realm.LIBRARY, null, null);
  }

  public Klass arrayOf(Klass component) {
    if (component.isPrimitive()) {
      return named(
          "["
              + (component.name.equals("long")
                  ? 'J'
                  : component.name.equals("boolean")
                      ? 'Z'
                      : Character.toUpperCase(component.name.charAt(0))));
    }
    return named("[" + (component.component != null ? component.name : "L" + component.name + ";"));
  }

  /** The static method that does what an {@code invokedynamic} instruction does. */
  public Method link(InvokeDynamicInsnNode call) {
    byte[] glue = Glue.write(StandIns.PACKAGE + "Lambda" + loaded.size(), call);
    return define(new ClassFile(glue), Realm.MODEL).method(Glue.ENTRY + call.desc);
  }

  /** A method without code for just this call, whose descriptor the class need not declare. */
  public Method polymorphic(MethodInsnNode call) {
    return new Method(
        named(call.owner), Opcodes.ACC_PRIVATE, call.name, call.desc, Realm.MODEL, methods++, null);
  }

  private Klass register(
      String name, Realm realm, @Nullable Klass parent, @Nullable Klass component) {
    var type = new Klass(name, realm, parent, component, loaded.size());
    loaded.put(name, type);
    return type;
  }

  private Klass define(ClassFile file, Realm realm) {
    ClassNode node = file.outline;
    Klass type =
        register(node.name, realm, node.superName == null ? null : named(node.superName), null);
    type.isInterface = Modifier.isInterface(node.access);
    type.sourceFile = node.sourceFile;
    type.isSupplied = realm == Realm.LIBRARY && program.containsKey(node.name);
    type.isLedger = type.isSupplied && node.name.endsWith("Ledger");
    node.interfaces.forEach(name -> type.supertypes.addAll(named(name).supertypes));
    node.fields.forEach(field -> addField(type, field));
    String patch = StandIns.patchOf(node.name);
    for (MethodNode method : node.methods) {
      Method patched = patch == null ? null : patched(type, method, ClassFile.resource(patch));
      type.methods.put(
          method.name + method.desc,
          patched != null
              ? patched
              : method(type, method, realm, file, type.isValueClass ? null : method));
    }
    return type;
  }

  private void addField(Klass type, FieldNode node) {
    List<Field> fields = Modifier.isStatic(node.access) ? type.statics : type.fields;
    boolean isFinal = Modifier.isFinal(node.access);
    boolean isCache = type.realm == Realm.LIBRARY && RACY_CACHES.contains(node.name);
    boolean isConstant = isFinal || (type.realm == Realm.STUDENT && survey.isConstant(node));
    fields.add(
        new Field(
            type,
            node.name,
            node.desc.charAt(0),
            fields.size(),
            Modifier.isVolatile(node.access),
            isConstant,
            isFinal || isCache,
            node.value));
  }

  private @Nullable Method patched(Klass type, MethodNode original, ClassFile patch) {
    String descriptor =
        Modifier.isStatic(original.access)
            ? original.desc
            : "(L" + type.name + ";" + original.desc.substring(1);
    for (MethodNode replacement : patch.outline.methods) {
      // The suffix lets a subclass patch a static method that it would otherwise hide.
      boolean named =
          replacement.name.equals(original.name)
              || replacement.name.equals(original.name + "Instead");
      if (named && replacement.desc.equals(descriptor) && Modifier.isStatic(replacement.access)) {
        return method(type, original, Realm.MODEL, patch, replacement);
      }
    }
    return null;
  }

  private Method method(
      Klass type, MethodNode node, Realm realm, ClassFile file, @Nullable MethodNode code) {
    Supplier<MethodNode> source =
        code == null || Modifier.isNative(code.access) || Modifier.isAbstract(code.access)
            ? null
            : () -> file.parse(code);
    return new Method(type, node.access, node.name, node.desc, realm, methods++, source);
  }
}
