package lockmark.service.http;

import java.util.List;

/**
 * A field that a route takes, in its query or its form.
 *
 * @param choices empty unless the type is {@code CHOICE}
 */
public record FormField(String name, Content content, boolean required, List<String> choices) {

  /** What it holds. */
  public enum Content {
    TEXT,
    FLAG,
    NUMBER,
    WHOLE,
    TIME,
    CHOICE,
    FILE,
    FILES
  }

  private static FormField optional(String name, Content content) {
    return new FormField(name, content, false, List.of());
  }

  public static FormField text(String name) {
    return optional(name, Content.TEXT);
  }

  /** Text that must be given. */
  public static FormField needed(String name) {
    return text(name).asRequired();
  }

  public static FormField flag(String name) {
    return optional(name, Content.FLAG);
  }

  public static FormField number(String name) {
    return optional(name, Content.NUMBER);
  }

  public static FormField whole(String name) {
    return optional(name, Content.WHOLE);
  }

  public static FormField time(String name) {
    return optional(name, Content.TIME);
  }

  public static FormField choice(String name, String... choices) {
    return new FormField(name, Content.CHOICE, false, List.of(choices));
  }

  /** The multipart field {@code file}. */
  public static FormField file() {
    return optional(Fields.FILE, Content.FILE);
  }

  /** The same, once or more. */
  public static FormField files() {
    return optional(Fields.FILE, Content.FILES).asRequired();
  }

  public FormField asRequired() {
    return new FormField(name, content, true, choices);
  }
}
