package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code StringBuilder}, over an immutable string. */
final class StringBuilderModel implements CharSequence, Appendable {
  /** The machine reads this field by its position. */
  private String text = "";

  StringBuilderModel() {}

  StringBuilderModel(int capacity) {}

  StringBuilderModel(String start) {
    text = start;
  }

  StringBuilderModel(CharSequence start) {
    text = start.toString();
  }

  StringBuilderModel append(@Nullable String more) {
    text = text.concat(more == null ? "null" : more);
    return this;
  }

  StringBuilderModel append(@Nullable Object value) {
    return append(String.valueOf(value));
  }

  @Override
  public StringBuilderModel append(@Nullable CharSequence value) {
    return append(String.valueOf(value));
  }

  @Override
  public StringBuilderModel append(CharSequence value, int from, int to) {
    return append(value.toString().substring(from, to));
  }

  StringBuilderModel append(int value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(long value) {
    return append(String.valueOf(value));
  }

  @Override
  public StringBuilderModel append(char value) {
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

  StringBuilderModel insert(int at, long more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel insert(int at, double more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel insert(int at, boolean more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel insert(int at, @Nullable Object more) {
    return replace(at, at, String.valueOf(more));
  }

  StringBuilderModel append(@Nullable StringBufferModel value) {
    return append(String.valueOf(value));
  }

  StringBuilderModel append(char[] letters) {
    return append(String.valueOf(letters));
  }

  StringBuilderModel append(char[] letters, int from, int count) {
    return append(String.valueOf(letters, from, count));
  }

  StringBuilderModel repeat(CharSequence part, int times) {
    return append(part.toString().repeat(times));
  }

  StringBuilderModel reverse() {
    String forwards = text;
    text = "";
    for (int i = forwards.length() - 1; i >= 0; i--) {
      append(forwards.charAt(i));
    }
    return this;
  }

  void setCharAt(int at, char letter) {
    replace(at, at + 1, String.valueOf(letter));
  }

  int indexOf(String part) {
    return text.indexOf(part);
  }

  int lastIndexOf(String part) {
    return text.lastIndexOf(part);
  }
}
