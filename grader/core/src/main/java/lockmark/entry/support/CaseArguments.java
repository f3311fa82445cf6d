package lockmark.entry.support;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** The arguments of one case of a JUnit 5 parameterized test, as its source gave them. */
final class CaseArguments {
  private final Object[] values;
  private final @Nullable String name;

  CaseArguments(@Nullable Object item) {
    if (item instanceof Arguments arguments) {
      values = arguments.get();
    } else if (item instanceof Object[] array && !item.getClass().getName().startsWith("[[")) {
      values = array;
    } else {
      values = new Object[] {item};
    }
    name = item instanceof Arguments.ArgumentSet set ? set.getName() : null;
  }

  /** A string that stands for a number or the like is shown without quotes. */
  String describe(UserMember method) {
    if (name != null) {
      return name;
    }
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < count(method); i++) {
      if (values[i] instanceof Named<?> named) {
        texts.add(named.getName());
      } else if (values[i] instanceof String text && !Conversion.isText(method.types().get(i))) {
        texts.add(text);
      } else {
        texts.add(CaseText.of(values[i]));
      }
    }
    return String.join(", ", texts);
  }

  /** The case's display name, from the test's pattern. */
  String fill(String pattern) {
    String[] texts = new String[values.length];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = values[i] instanceof Named<?> named ? named.getName() : CaseText.plain(values[i]);
    }
    String all = String.join(", ", texts);
    return CaseText.fill(pattern, texts)
        .replace("{argumentSetNameOrArgumentsWithNames}", name == null ? all : name)
        .replace("{argumentSetName}", String.valueOf(name))
        .replace("{argumentsWithNames}", all)
        .replace("{arguments}", all);
  }

  Object[] arguments(UserMember method, List<UserMember> factories) throws Throwable {
    Object[] arguments = new Object[count(method)];
    for (int i = 0; i < arguments.length; i++) {
      Object value = payload(values[i]);
      arguments[i] =
          value instanceof String text
              ? Conversion.convert(text, method.types().get(i), factories)
              : value;
    }
    return arguments;
  }

  void close() throws Exception {
    for (Object value : values) {
      if (payload(value) instanceof AutoCloseable closeable) {
        closeable.close();
      }
    }
  }

  /** JUnit ignores the values for which there is no parameter. */
  private int count(UserMember method) {
    return Math.min(values.length, method.types().size());
  }

  private static @Nullable Object payload(@Nullable Object value) {
    return value instanceof Named<?> named ? named.getPayload() : value;
  }
}
