package lockmark.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lockmark.intake.FileNames;
import lockmark.intake.Upload;
import lockmark.pages.Pages;
import lockmark.service.course.Refusal;
import lockmark.text.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a request, from its query and its form. Leaving a field out can mean "take it
 * away", so nothing that was sent is ever passed over.
 */
final class Fields {
  static final String FILE = "file";
  static final String CSRF = "csrf";
  static final Pattern NAME = Pattern.compile("[^\\p{C}/\\\\]{1,200}");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

  private final Route route;
  private final Map<String, String> values = new HashMap<>();
  private @Nullable Upload file;

  /** Reads the body. A link to a page may carry fields of others, and those do no harm. */
  Fields(Route route, Context context, RequestBody body) throws IOException {
    this.route = route;
    boolean strict = route.isPost() || route.path().startsWith("/api/");
    context.queryParamMap().entrySet().stream()
        .filter(field -> strict || isKnown(field.getKey()))
        .forEach(field -> add(field.getKey(), field.getValue()));
    if (!route.isPost()) {
      return;
    }
    body.requireWithinLimit();
    if (context.isMultipartFormData()) {
      for (Part part : body.parts()) {
        add(part);
      }
    } else if (context.isFormUrlencoded()) {
      body.form().forEach(this::add);
    } else if (!body.text().matches("\\s*(\\{\\s*})?\\s*")) {
      throw new Refusal(415, "the fields go in the query or a form, and this body is no form");
    }
  }

  private boolean isKnown(String name) {
    return route.parameters().contains(name) || name.equals(CSRF);
  }

  private void requireKnown(String name) {
    if (!isKnown(name)) {
      String shown = name.substring(0, Math.min(name.length(), 60));
      throw Refusal.invalid(
          "there is no field '"
              + shown
              + "' here, so nothing was done; this route takes "
              + (route.parameters().isEmpty() ? "none" : String.join(", ", route.parameters()))
              + Suggestions.didYouMean(shown, route.parameters()));
    }
  }

  private void add(String name, List<String> sent) {
    if (name.isEmpty() && String.join("", sent).isEmpty()) {
      return; // from a stray "&"
    }
    requireKnown(name);
    if (sent.isEmpty()) {
      throw Refusal.invalid("the field " + name + " is wrongly encoded; a percent sign is %25");
    }
    for (String text : sent) {
      String value = text.strip();
      String earlier = values.put(name, value);
      if (name.equals(FILE) && !value.isEmpty()) {
        throw Refusal.invalid("the field 'file' must be sent as a multipart file, with its name");
      } else if (earlier != null && !earlier.equals(value)) {
        throw Refusal.invalid("the field " + name + " is given twice, with different values");
      } else if (CONTROL.matcher(value).find()) {
        throw Refusal.invalid("the field " + name + " holds a control character");
      }
    }
  }

  private void add(Part part) throws IOException {
    String name = String.valueOf(part.getName());
    String fileName = part.getSubmittedFileName();
    requireKnown(name);
    byte[] bytes;
    try (InputStream in = part.getInputStream()) {
      bytes = in.readAllBytes();
    }
    // A form whose file was left unchosen sends an empty one without a name.
    if (fileName == null || (fileName.isEmpty() && bytes.length == 0)) {
      add(name, List.of(new String(bytes, UTF_8)));
    } else if (!name.equals(FILE)) {
      throw Refusal.invalid("the field " + name + " must be text, and not a file");
    } else if (file != null) {
      throw Refusal.invalid("only one file is taken; put several in a zip");
    } else {
      file = new Upload(FileNames.clean(fileName.replace("\0", "")), bytes);
    }
  }

  /** Whether the field was sent, even blank. */
  boolean has(String name) {
    return values.containsKey(name);
  }

  /** Empty also for a blank one. */
  Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).filter(text -> !text.isEmpty());
  }

  /** A field that is needed, and names someone or something. */
  String name(String name) {
    return text(name)
        .filter(NAME.asMatchPredicate())
        .orElseThrow(
            () ->
                Refusal.invalid(
                    "the parameter " + name + " is needed: up to 200 characters, without slashes"));
  }

  /** False if it is left out. */
  boolean flag(String name) {
    return choice(name, "true", "false", "on", "off", "yes", "no", "1", "0")
        .filter(List.of("true", "on", "yes", "1")::contains)
        .isPresent();
  }

  Optional<String> choice(String name, String... choices) {
    Optional<String> chosen = text(name).map(text -> text.toLowerCase(Locale.ROOT));
    if (chosen.isPresent() && !List.of(choices).contains(chosen.get())) {
      throw Refusal.invalid(name + " is one of " + String.join(", ", choices));
    }
    return chosen;
  }

  /** With a decimal point, or a comma that cannot be taken for a thousands' mark. */
  Optional<Double> number(String name, double most) {
    return text(name)
        .map(
            text -> {
              String plain = text.replace(',', '.');
              if (!text.matches("\\d{1,9}(\\.\\d+|,\\d\\d?)?")
                  || Double.parseDouble(plain) > most) {
                throw Refusal.invalid(name + " must be a number from 0 to " + Pages.points(most));
              }
              return Double.parseDouble(plain);
            });
  }

  Optional<Upload> file() {
    return Optional.ofNullable(file);
  }

  Upload requiredFile() {
    return file().orElseThrow(() -> Refusal.invalid("the multipart field 'file' is needed"));
  }
}
