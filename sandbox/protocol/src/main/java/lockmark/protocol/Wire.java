package lockmark.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as bytes and reads them back.
 *
 * <p>The grader reads what a sandbox wrote, so the reader's expected type alone decides what is
 * constructed, and a message has a size limit. A JSON library would do the same, but would more
 * than double the time that the sandbox needs to start.
 */
public final class Wire {
  private static final int MAX_BYTES = 32 << 20;
  private static final int MAX_DEPTH = 200;

  /** Reflection is slow enough to show in the time of a check, so each record is looked at once. */
  private static final ClassValue<Layout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type);
        }
      };

  private static final class Layout {
    final RecordComponent[] components;
    final Type[] types;
    final Constructor<?> constructor;

    Layout(Class<?> record) {
      components = record.getRecordComponents();
      types = new Type[components.length];
      Class<?>[] erased = new Class<?>[components.length];
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getGenericType();
        erased[i] = components[i].getType();
      }
      try {
        constructor = record.getDeclaredConstructor(erased);
      } catch (NoSuchMethodException e) {
        throw new IllegalArgumentException(record + " has no canonical constructor", e);
      }
    }
  }

  private Wire() {}

  /** Writes one message and flushes it. */
  public static <T> void write(OutputStream out, Class<T> type, T message) throws IOException {
    var body = new ByteArrayOutputStream();
    try {
      writeValue(new DataOutputStream(body), type, message);
    } catch (ReflectiveOperationException e) {
      throw new IOException("cannot write a " + type.getSimpleName(), e);
    }
    new DataOutputStream(out).writeInt(body.size());
    body.writeTo(out);
    out.flush();
  }

  /** Reads one message; {@link EOFException} means that the other side is gone. */
  public static <T> T read(InputStream in, Class<T> type) throws IOException {
    return read(in, type, MAX_BYTES);
  }

  /** The same with another limit on the message's size. */
  public static <T> T read(InputStream in, Class<T> type, int mostBytes) throws IOException {
    byte[] body = readBytes(new DataInputStream(in), mostBytes);
    try {
      var fields = new DataInputStream(new ByteArrayInputStream(body));
      T message = type.cast(requireNonNull(readValue(fields, type, 0)));
      if (fields.available() > 0) {
        throw new IOException("bytes are left over");
      }
      return message;
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      // A whole message that ends early is damaged, and does not mean that its sender is gone.
      throw new IOException("not a " + type.getSimpleName(), e);
    }
  }

  private static void writeValue(DataOutputStream out, Type type, @Nullable Object value)
      throws IOException, ReflectiveOperationException {
    out.writeBoolean(value != null);
    if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Integer number) {
      out.writeInt(number);
    } else if (value instanceof Long number) {
      out.writeLong(number);
    } else if (value instanceof Double number) {
      out.writeDouble(number);
    } else if (value instanceof String text) {
      writeBytes(out, text.getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      writeBytes(out, bytes);
    } else if (value instanceof Enum<?> constant) {
      writeBytes(out, constant.name().getBytes(UTF_8));
    } else if (value instanceof List<?> list) {
      out.writeInt(list.size());
      for (Object element : list) {
        writeValue(out, argument(type, 0), element);
      }
    } else if (value instanceof Map<?, ?> map) {
      out.writeInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        writeValue(out, argument(type, 0), entry.getKey());
        writeValue(out, argument(type, 1), entry.getValue());
      }
    } else if (value != null) {
      if (type instanceof Class<?> declared && declared.isSealed()) {
        out.writeByte(List.of(declared.getPermittedSubclasses()).indexOf(value.getClass()));
      }
      Layout layout = LAYOUTS.get(value.getClass());
      for (int i = 0; i < layout.types.length; i++) {
        writeValue(out, layout.types[i], layout.components[i].getAccessor().invoke(value));
      }
    }
  }

  private static @Nullable Object readValue(DataInputStream in, Type type, int depth)
      throws IOException, ReflectiveOperationException {
    if (!in.readBoolean()) {
      return null;
    } else if (depth > MAX_DEPTH) {
      throw new IOException("values are nested too deeply");
    }
    if (type instanceof ParameterizedType generic) {
      return readCollection(in, generic, depth + 1);
    }
    Class<?> raw = (Class<?>) type;
    if (raw == boolean.class || raw == Boolean.class) {
      return in.readBoolean();
    } else if (raw == int.class || raw == Integer.class) {
      return in.readInt();
    } else if (raw == long.class || raw == Long.class) {
      return in.readLong();
    } else if (raw == double.class || raw == Double.class) {
      return in.readDouble();
    } else if (raw == byte[].class) {
      return readBytes(in, in.available());
    } else if (raw == String.class) {
      return new String(readBytes(in, in.available()), UTF_8);
    } else if (raw.isEnum()) {
      return raw.getField(new String(readBytes(in, in.available()), UTF_8)).get(null);
    }
    return readRecord(
        in, raw.isSealed() ? raw.getPermittedSubclasses()[in.readByte()] : raw, depth + 1);
  }

  private static Object readCollection(DataInputStream in, ParameterizedType type, int depth)
      throws IOException, ReflectiveOperationException {
    int size = in.readInt();
    if (size < 0 || size > in.available()) {
      throw new IOException("a collection claims " + size + " elements");
    } else if (type.getRawType() == List.class) {
      List<Object> list = new ArrayList<>();
      while (list.size() < size) {
        list.add(requireNonNull(readValue(in, argument(type, 0), depth)));
      }
      return List.copyOf(list);
    }
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      Object key = requireNonNull(readValue(in, argument(type, 0), depth));
      map.put(key, requireNonNull(readValue(in, argument(type, 1), depth)));
    }
    return Collections.unmodifiableMap(map);
  }

  private static Object readRecord(DataInputStream in, Class<?> type, int depth)
      throws IOException, ReflectiveOperationException {
    Layout layout = LAYOUTS.get(type);
    @Nullable Object[] values = new Object[layout.types.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = readValue(in, layout.types[i], depth);
    }
    return layout.constructor.newInstance(values);
  }

  private static Type argument(Type type, int position) {
    return ((ParameterizedType) type).getActualTypeArguments()[position];
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static byte[] readBytes(DataInputStream in, int limit) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > limit) {
      throw new IOException("a message claims " + length + " bytes");
    }
    // Room is made as the bytes arrive, not on the sender's word.
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException("a message ends early");
    }
    return bytes;
  }
}
