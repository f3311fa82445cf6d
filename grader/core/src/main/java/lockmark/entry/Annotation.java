package lockmark.entry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * A run-time annotation, as a class file has it: without the elements that keep their defaults.
 *
 * @param type its binary name
 */
record Annotation(String type, Map<String, Object> values) {

  static List<Annotation> of(@Nullable List<AnnotationNode> nodes) {
    return nodes == null ? List.of() : nodes.stream().map(Annotation::of).toList();
  }

  static Annotation of(AnnotationNode node) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; node.values != null && i < node.values.size(); i += 2) {
      values.put((String) node.values.get(i), node.values.get(i + 1));
    }
    return new Annotation(Type.getType(node.desc).getClassName(), values);
  }

  static Optional<Annotation> find(List<Annotation> annotations, String type) {
    return annotations.stream().filter(annotation -> annotation.type.equals(type)).findFirst();
  }

  String simpleName() {
    return UserClasses.simpleName(type);
  }

  String spell() {
    return "@" + simpleName();
  }

  /** A string or a character, the name of an enum constant, or the binary name of a class. */
  String text(String element, String otherwise) {
    Object value = values.get(element);
    return value == null ? otherwise : text(value);
  }

  List<String> texts(String element) {
    return list(element).stream().map(Annotation::text).toList();
  }

  long number(String element, long otherwise) {
    return values.get(element) instanceof Number number ? number.longValue() : otherwise;
  }

  boolean flag(String element, boolean otherwise) {
    return values.get(element) instanceof Boolean flag ? flag : otherwise;
  }

  List<?> list(String element) {
    return values.get(element) instanceof List<?> list ? list : List.of();
  }

  private static String text(Object value) {
    if (value instanceof String[] constant) {
      return constant[1];
    }
    return value instanceof Type type ? UserClasses.name(type) : value.toString();
  }
}
