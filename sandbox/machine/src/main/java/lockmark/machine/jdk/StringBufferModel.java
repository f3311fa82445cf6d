package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code StringBuffer}. Like printing, it takes no lock and so orders nothing. */
final class StringBufferModel implements CharSequence, Appendable {
  /** The machine reads this field by its position. */
  private final StringBuilderModel text = new StringBuilderModel();

  StringBufferModel() {}

  StringBufferModel(int capacity) {}

  StringBufferModel(String start) {
    text.append(start);
  }

  StringBufferModel append(@Nullable String value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(@Nullable Object value) {
    text.append(value);
    return this;
  }

  @Override
  public StringBufferModel append(@Nullable CharSequence value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(int value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(long value) {
    text.append(value);
    return this;
  }

  @Override
  public StringBufferModel append(char value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(boolean value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(double value) {
    text.append(value);
    return this;
  }

  StringBufferModel append(float value) {
    text.append(value);
    return this;
  }

  @Override
  public StringBufferModel append(CharSequence value, int from, int to) {
    text.append(value, from, to);
    return this;
  }

  StringBufferModel insert(int at, String more) {
    text.insert(at, more);
    return this;
  }

  StringBufferModel delete(int from, int to) {
    text.delete(from, to);
    return this;
  }

  StringBufferModel deleteCharAt(int at) {
    return delete(at, at + 1);
  }

  void setLength(int length) {
    text.setLength(length);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return text.subSequence(from, to);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
