package lockmark.adopt;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces the entry points of the usual logging libraries by ones whose loggers do nothing. A real
 * logger reads its settings from files, and its locks would order the threads and so hide races.
 */
final class SilentLogging {
  private static final List<String> ENTRY_POINTS =
      List.of(
          "org.slf4j.LoggerFactory",
          "org.slf4j.MDC",
          "org.slf4j.MarkerFactory",
          "org.apache.logging.log4j.LogManager",
          "org.apache.logging.log4j.ThreadContext",
          "org.apache.commons.logging.LogFactory");

  private static final Type OBJECT = Type.getType(Object.class);
  private static final Method CONSTRUCTOR = Method.getMethod("void <init>()");

  private final CourseLibraries libraries;
  private final Map<String, byte[]> classes = new TreeMap<>();
  private final Map<String, Boolean> silenced = new TreeMap<>();

  private SilentLogging(CourseLibraries libraries) {
    this.libraries = libraries;
  }

  /** The classes, by binary name, for those entry points that the libraries have. */
  static Map<String, byte[]> classesFor(CourseLibraries libraries) {
    var logging = new SilentLogging(libraries);
    for (String name : ENTRY_POINTS) {
      ClassNode original = logging.outline(name);
      if (original != null) {
        logging.write(
            original.name,
            List.of(),
            original.methods.stream()
                .filter(m -> Modifier.isStatic(m.access) && Modifier.isPublic(m.access))
                .toList());
      }
    }
    return logging.classes;
  }

  private @Nullable ClassNode outline(String name) {
    byte[] bytes = libraries.bytesOf(name.replace('/', '.'));
    if (bytes == null) {
      return null;
    }
    var node = new ClassNode();
    new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE);
    return node;
  }

  private void write(String name, List<String> interfaces, List<MethodNode> methods) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        name,
        null,
        OBJECT.getInternalName(),
        interfaces.toArray(String[]::new));
    var constructor = new GeneratorAdapter(Opcodes.ACC_PUBLIC, CONSTRUCTOR, null, null, writer);
    constructor.loadThis();
    constructor.invokeConstructor(OBJECT, CONSTRUCTOR);
    constructor.returnValue();
    constructor.endMethod();
    Set<Method> written = new HashSet<>();
    for (MethodNode node : methods) {
      var method = new Method(node.name, node.desc);
      if (written.add(method)) {
        int access = Opcodes.ACC_PUBLIC | (node.access & Opcodes.ACC_STATIC);
        var code = new GeneratorAdapter(access, method, null, null, writer);
        pushResult(code, method);
        code.returnValue();
        code.endMethod();
      }
    }
    classes.put(name.replace('/', '.'), writer.toByteArray());
  }

  /** What was passed through, as by {@code throwing(e)}; another silent object; or nothing. */
  private void pushResult(GeneratorAdapter code, Method method) {
    Type result = method.getReturnType();
    int passed = List.of(method.getArgumentTypes()).lastIndexOf(result);
    if (result.getSort() == Type.VOID) {
      return;
    } else if (result.getSort() < Type.ARRAY) {
      code.push(0);
      code.cast(Type.INT_TYPE, result);
    } else if (passed >= 0) {
      code.loadArg(passed);
    } else if (result.getSort() == Type.OBJECT && silence(result.getInternalName())) {
      Type silent = Type.getObjectType(silentName(result.getInternalName()));
      code.newInstance(silent);
      code.dup();
      code.invokeConstructor(silent, CONSTRUCTOR);
    } else {
      code.push(result.equals(Type.getType(String.class)) ? "" : null);
    }
  }

  /** False unless it is an interface of a library's. */
  private boolean silence(String type) {
    Boolean known = silenced.get(type);
    if (known != null) {
      return known;
    }
    ClassNode node = outline(type);
    boolean isInterface = node != null && Modifier.isInterface(node.access);
    silenced.put(type, isInterface);
    if (isInterface) {
      write(silentName(type), List.of(type), methodsOf(type));
    }
    return isInterface;
  }

  private List<MethodNode> methodsOf(String type) {
    List<MethodNode> methods = new ArrayList<>();
    ClassNode node = outline(type);
    if (node != null) {
      node.methods.stream()
          .filter(m -> !Modifier.isStatic(m.access) && Modifier.isPublic(m.access))
          .forEach(methods::add);
      node.interfaces.forEach(parent -> methods.addAll(methodsOf(parent)));
    }
    return methods;
  }

  /** No source can declare a name with a hyphen. */
  private static String silentName(String type) {
    return type + "-Silent";
  }
}
