package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code StringBuilder}, over an immutable string. */
final class StringBuilderModel implements CharSequence {
  private String text = "";

  StringBuilderModel() {}

  StringBuilderModel(int capacity) {}

  StringBuilderModel(String start) {
    text = start;
  }

  StringBuilderModel append(@Nullable String more) {
    text = text.concat(more == null ? "null" : more);
    return this;
  }

  StringBuilderModel append(@Nullable Object value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(@Nullable CharSequence value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(CharSequence value, int from, int to) {
    return append(value.toString().substring(from, to));
  }

  StringBuilderModel append(int value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(long value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(char value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(boolean value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(double value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(float value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel insert(int at, String more) {
    return replace(at, at, more);
  }

  StringBuilderModel insert(int at, char more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel insert(int at, int more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel replace(int from, int to, String with) {
    text = text.substring(0, from).concat(with).concat(text.substring(Math.min(to, text.length())));
    return this;
  }

  StringBuilderModel delete(int from, int to) {
    return replace(from, to, "");
  }

  StringBuilderModel deleteCharAt(int at) {
    return replace(at, at + 1, "");
  }

  void setLength(int length) {
    text = text.concat("\0".repeat(Math.max(0, length - text.length()))).substring(0, length);
  }

  String substring(int from) {
    return text.substring(from);
  }

  String substring(int from, int to) {
    return text.substring(from, to);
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
    return text.substring(from, to);
  }

  @Override
  public String toString() {
    return text;
  }
}
