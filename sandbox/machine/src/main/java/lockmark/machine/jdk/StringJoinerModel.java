package lockmark.machine.jdk;

import org.jspecify.annotations.Nullable;

/** {@code StringJoiner}. */
final class StringJoinerModel {
  private final String separator;
  private final String prefix;
  private final String suffix;
  private @Nullable String joined;
  private @Nullable String empty;

  StringJoinerModel(CharSequence separator) {
    this(separator, "", "");
  }

  StringJoinerModel(CharSequence separator, CharSequence prefix, CharSequence suffix) {
    this.separator = separator.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
  }

  StringJoinerModel add(@Nullable CharSequence part) {
    joined =
        joined == null
            ? String.valueOf(part)
            : joined.concat(separator).concat(String.valueOf(part));
    return this;
  }

  @Override
  public String toString() {
    return joined == null && empty != null
        ? empty
        : prefix.concat(joined == null ? "" : joined).concat(suffix);
  }

  StringJoinerModel setEmptyValue(CharSequence text) {
    empty = text.toString();
    return this;
  }

  int length() {
    return toString().length();
  }
}
