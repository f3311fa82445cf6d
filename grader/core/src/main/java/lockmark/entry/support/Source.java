package lockmark.entry.support;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a JUnit 5 parameterized test gets arguments. */
public interface Source {
  /**
   * The rows, as anything that {@link Items} can walk.
   *
   * @param instance of the test class, if all its tests share one
   */
  @Nullable Object rows(@Nullable Object instance) throws Throwable;

  /** Rows that are written out in an annotation. */
  record Table(List<List<@Nullable Object>> table) implements Source {
    @Override
    public Object rows(@Nullable Object instance) {
      List<Object[]> rows = new ArrayList<>();
      for (List<@Nullable Object> row : table) {
        rows.add(row.toArray());
      }
      return rows;
    }
  }

  /** The classes of a {@code ValueSource}. */
  record Classes(List<String> names) implements Source {
    @Override
    public Object rows(@Nullable Object instance) throws ClassNotFoundException {
      List<Class<?>> rows = new ArrayList<>();
      for (String name : names) {
        rows.add(TypeNames.named(name));
      }
      return rows;
    }
  }

  /** A factory method or a field. */
  record Factory(UserMember member) implements Source {
    @Override
    public @Nullable Object rows(@Nullable Object instance) throws Throwable {
      Object value = member.value(instance);
      return member.isField() && value instanceof Supplier<?> supplier ? supplier.get() : value;
    }
  }

  /** Some constants of an enum. */
  record Constants(String type, List<String> names) implements Source {
    @Override
    public Object rows(@Nullable Object instance) throws Throwable {
      List<Object> rows = new ArrayList<>();
      for (String name : names) {
        rows.add(requireNonNull(Conversion.convert(name, type, List.of())));
      }
      return rows;
    }
  }

  /** The empty string, collection, map or array of some type. */
  record Empty(String type) implements Source {
    @Override
    public Object rows(@Nullable Object instance) throws ReflectiveOperationException {
      return Collections.singletonList(new Object[] {value()});
    }

    private Object value() throws ReflectiveOperationException {
      return switch (type) {
        case "java.lang.String" -> "";
        case "java.util.List" -> Collections.emptyList();
        case "java.util.Collection", "java.util.Set" -> Collections.emptySet();
        case "java.util.SortedSet", "java.util.NavigableSet" -> Collections.emptyNavigableSet();
        case "java.util.Map" -> Collections.emptyMap();
        case "java.util.SortedMap", "java.util.NavigableMap" -> Collections.emptyNavigableMap();
        default ->
            type.startsWith("[")
                ? Array.newInstance(TypeNames.named(type).getComponentType(), 0)
                : TypeNames.named(type).getDeclaredConstructor().newInstance();
      };
    }
  }
}
