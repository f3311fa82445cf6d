package lockmark.service.store;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes a record of each row, taking the columns in the order of its components. Jdbi's own mapper
 * matches them by name for every query, which takes longer than most of our queries do.
 */
final class RowReader<T> implements RowMapper<T> {
  private static final ClassValue<Constructor<?>> CONSTRUCTORS =
      new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> type) {
          try {
            Constructor<?> constructor =
                type.getDeclaredConstructor(
                    Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor;
          } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is no record", e);
          }
        }
      };

  private final Class<T> type;
  private final Class<?>[] columns;

  /** The type is a record, or that of a single column. */
  RowReader(Class<T> type) {
    this.type = type;
    columns = type.isRecord() ? CONSTRUCTORS.get(type).getParameterTypes() : new Class<?>[] {type};
  }

  @Override
  public @Nullable T map(ResultSet row, StatementContext context) throws SQLException {
    @Nullable Object[] values = new Object[columns.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(row, i + 1, columns[i]);
    }
    try {
      return type.cast(type.isRecord() ? CONSTRUCTORS.get(type).newInstance(values) : values[0]);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a row does not fit " + type, e);
    }
  }

  private static @Nullable Object value(ResultSet row, int column, Class<?> type)
      throws SQLException {
    Object value;
    if (type == String.class) {
      return row.getString(column);
    } else if (type == byte[].class) {
      return row.getBytes(column);
    } else if (type == Member.Role.class) {
      return Member.Role.valueOf(row.getString(column));
    } else if (type == boolean.class) {
      return row.getBoolean(column);
    } else if (type == int.class || type == Integer.class) {
      value = row.getInt(column);
    } else if (type == long.class || type == Long.class) {
      value = row.getLong(column);
    } else if (type == double.class || type == Double.class) {
      value = row.getDouble(column);
    } else {
      throw new IllegalArgumentException("no column has the type " + type);
    }
    return !type.isPrimitive() && row.wasNull() ? null : value;
  }
}
