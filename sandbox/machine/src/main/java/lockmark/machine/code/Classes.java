package lockmark.machine.code;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.jdk.JdkTable;
import lockmark.jdk.Watch;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The classes of one machine: a program's, the running JDK's, and our stand-ins. */
public final class Classes {
  /** Where the classes are whose native methods are the machine's primitives. */
  public static final String PRIMITIVES = ClassFile.STAND_INS + "vm/";

  public final CodeCoverage coverage = new CodeCoverage();

  private final ProgramFiles program;
  private final Map<String, Klass> loaded = new HashMap<>();

  private int methods;
  private int origins;
  private boolean usesModels = true;

  public Classes(ProgramFiles program) {
    this.program = program;
  }

  public ProgramFiles program() {
    return program;
  }

  public Klass adapter() {
    return named(program.adapter);
  }

  public Survey survey() {
    return program.survey;
  }

  /** The student's methods that the assignment's calls can lead to. */
  public List<Method> gradedMethods() {
    return program.gradedMethods().stream()
        .map(
            method ->
                named(method.substring(0, method.indexOf('.')))
                    .declared(method.substring(method.indexOf('.') + 1)))
        .filter(method -> method != null && method.realm == Realm.STUDENT && method.hasCode())
        .toList();
  }

  /** Whether there is a class with that internal name. */
  public boolean has(String name) {
    return name.startsWith("[")
        || loaded.containsKey(name)
        || program.realmOf(name) != null
        || ClassFile.find(name).isPresent();
  }

  /** The class with that internal name, or the array class with that descriptor. */
  public Klass named(String name) {
    Klass type = loaded.get(name);
    if (type != null) {
      return type;
    } else if (name.startsWith("[")) {
      Klass component = of(Type.getType(name.substring(1)));
      Klass array = register(name, Realm.JDK, false, named("java/lang/Object"), component);
      implement(array, List.of("java/lang/Cloneable", "java/io/Serializable"));
      return array;
    }
    boolean ours = name.startsWith(ClassFile.STAND_INS);
    Realm own = ours ? null : program.realmOf(name);
    if (own != null) {
      return define(program.file(name), own, true);
    }
    String model = usesModels ? JdkTable.of(name).model() : null;
    return define(
        ClassFile.resource(model == null ? name : ClassFile.standIn(model)),
        ours || model != null ? Realm.MODEL : Realm.JDK,
        false);
  }

  /**
   * Has the JDK's own locks, semaphores and latches interpreted, so that tests can compare the
   * models with them.
   */
  public void dropLockModels() {
    named("java/lang/invoke/VarHandle");
    usesModels = false;
  }

  public Klass of(Type type) {
    if (type.getSort() >= Type.ARRAY) {
      return named(type.getInternalName());
    }
    Klass primitive = loaded.get(type.getClassName());
    return primitive != null
        ? primitive
        : register(type.getClassName(), Realm.JDK, false, null, null);
  }

  public Klass arrayOf(Klass component) {
    return named("[" + component.descriptor());
  }

  /** The static method that does what an {@code invokedynamic} instruction of that class does. */
  public Method link(Klass caller, InvokeDynamicInsnNode call) {
    byte[] glue = Glue.write(caller.name + "$$Lambda$" + loaded.size(), call);
    return define(new ClassFile(glue), Realm.MODEL, caller.isProgram)
        .method(Glue.ENTRY + call.desc);
  }

  /** A {@code Members.Invoker} that does what the handle does. */
  public Klass invoker(Klass owner, Handle member) {
    String name =
        owner.name
            + "$$Invoker$"
            + member.getTag()
            + member.getName()
            + member.getDesc().hashCode();
    Klass known = loaded.get(name);
    return known != null
        ? known
        : define(new ClassFile(Invokers.write(name, member)), Realm.MODEL, owner.isProgram);
  }

  /** A method without code for just this call, whose descriptor the class need not declare. */
  public Method polymorphic(MethodInsnNode call) {
    return new Method(
        named(call.owner), Opcodes.ACC_PRIVATE, call.name, call.desc, Realm.MODEL, methods++, null);
  }

  private Klass register(
      String name,
      Realm realm,
      boolean isProgram,
      @Nullable Klass parent,
      @Nullable Klass component) {
    var type = new Klass(name, realm, isProgram, parent, component, loaded.size(), () -> origins++);
    loaded.put(name, type);
    return type;
  }

  private void implement(Klass type, List<String> interfaces) {
    for (String name : interfaces) {
      type.interfaces.add(named(name));
      type.supertypes.addAll(named(name).supertypes);
    }
  }

  private Klass define(ClassFile file, Realm realm, boolean isProgram) {
    ClassNode node = file.outline;
    Klass type =
        register(
            node.name,
            realm,
            isProgram,
            node.superName == null ? null : named(node.superName),
            null);
    type.outline = node;
    type.coverage = coverage;
    type.isLedger = realm == Realm.SUPPLIED && isLedger(node);
    type.isCourse = isProgram && program.isCourse(node.name);
    if (realm == Realm.STUDENT && !type.isCourse) {
      for (Klass base = type.parent; base != null; base = base.parent) {
        base.isInherited |= base.isCourse;
      }
    }
    type.idMethods = program.idMethodsOf(node.name);
    implement(type, node.interfaces);
    node.fields.forEach(field -> addField(type, field));
    Patch patch = type.facts.patch() == null ? null : Patch.of(type.facts.patch());
    if (patch != null) {
      for (FieldNode field : patch.file.outline.fields) {
        if (type.findField(field.name) == null) {
          addField(type, field);
        }
      }
    }
    type.methods = new Methods(type, file, patch, () -> methods++);
    return type;
  }

  /** The end of the name means the same as the annotation. */
  private static boolean isLedger(ClassNode node) {
    return node.name.endsWith("Ledger")
        || (node.invisibleAnnotations != null
            && node.invisibleAnnotations.stream()
                .anyMatch(one -> one.desc.equals("Llockmark/driver/Ledger;")));
  }

  private void addField(Klass type, FieldNode node) {
    List<Field> fields = Modifier.isStatic(node.access) ? type.statics : type.fields;
    boolean isFinal = Modifier.isFinal(node.access);
    Watch watch =
        type.realm == Realm.JDK
            ? JdkTable.of(type.name, type.facts, node.name, node.desc).watch()
            : Watch.TRUSTED;
    // No program can reach the fields of a parallel stream's or sort's tasks, only the data in
    // them.
    boolean ofJdkTask =
        watch == Watch.WATCHED
            && !Modifier.isVolatile(node.access)
            && type.isSubtypeOf("java/util/concurrent/ForkJoinTask");
    boolean isCache = type.realm == Realm.JDK && !isFinal && (watch == Watch.CACHE || ofJdkTask);
    boolean isConstant =
        isFinal || (type.realm == Realm.STUDENT && program.survey.isConstant(node));
    int access = isCache ? node.access & ~Modifier.VOLATILE : node.access;
    fields.add(
        new Field(
            type,
            node.name,
            node.desc,
            node.desc.charAt(0),
            access,
            fields.size(),
            isConstant,
            isFinal || isCache,
            node.value));
  }
}
