package lockmark.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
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

/**
 * The fields of a request, from its query and its form. Leaving a field out can mean "take it
 * away", so nothing that was sent is ever passed over.
 */
public final class Fields {
  public static final String FILE = "file";
  static final String CSRF = "csrf";
  static final Pattern NAME = Pattern.compile("[^\\p{C}/\\\\]{1,200}");

  private static final int MOST_PROSE = 5000;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\r\\n]]");

  private final Route route;
  private final boolean strict;
  private final Map<String, String> values = new HashMap<>();
  private final List<Upload> files = new ArrayList<>();

  /** Reads the body. A link to a page may carry fields of others, and those do no harm. */
  Fields(Route route, Context context, RequestBody body) throws IOException {
    this.route = route;
    strict = route.domain() != Route.Domain.LMS && (route.isPost() || route.isApi());
    context.queryParamMap().forEach(this::add);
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
    return route.field(name).isPresent() || name.equals(CSRF);
  }

  private void requireKnown(String name) {
    if (!isKnown(name)) {
      List<String> names = route.fields().stream().map(FormField::name).toList();
      String shown = name.substring(0, Math.min(name.length(), 60));
      throw Refusal.invalid(
          "there is no field '"
              + shown
              + "' here, so nothing was done; this route takes "
              + (names.isEmpty() ? "none" : String.join(", ", names))
              + Suggestions.didYouMean(shown, names));
    }
  }

  private void add(String name, List<String> sent) {
    if (name.isEmpty() && String.join("", sent).isEmpty()) {
      return; // from a stray "&"
    } else if (!strict && !isKnown(name)) {
      return;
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
    } else if (!files.isEmpty()
        && route.field(FILE).orElseThrow().content() != FormField.Content.FILES) {
      throw Refusal.invalid("only one file is taken; put several in a zip");
    } else {
      files.add(new Upload(FileNames.clean(fileName.replace("\0", "")), bytes));
    }
  }

  /** Whether the field was sent, even blank. */
  public boolean has(String name) {
    return values.containsKey(name);
  }

  /** Empty also for a blank one. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name)).filter(text -> !text.isEmpty());
  }

  /** A field that is needed, and names someone or something. */
  public String name(String name) {
    return text(name)
        .filter(NAME.asMatchPredicate())
        .orElseThrow(
            () ->
                Refusal.invalid(
                        "the parameter "
                            + name
                            + " is needed: up to 200 characters, without slashes")
                    .about(name));
  }

  /** A title or a label that is needed. */
  public String line(String name) {
    return text(name)
        .filter(text -> text.matches(".{1,200}"))
        .orElseThrow(
            () ->
                Refusal.invalid(
                        "the field " + name + " is needed: one line of up to 200 characters")
                    .about(name));
  }

  /** Words of someone's own that are needed, such as a comment. */
  public String prose(String name) {
    String text =
        text(name)
            .orElseThrow(() -> Refusal.invalid("the field " + name + " is needed").about(name));
    if (text.length() > MOST_PROSE) {
      throw Refusal.invalid(
              "this may have at most " + MOST_PROSE + " characters, and has " + text.length())
          .about(name);
    }
    return text.replace("\r\n", "\n");
  }

  /** False if it is left out. */
  public boolean flag(String name) {
    return givenFlag(name).orElse(false);
  }

  public Optional<Boolean> givenFlag(String name) {
    return oneOf(name, List.of("true", "false", "on", "off", "yes", "no", "1", "0"))
        .map(List.of("true", "on", "yes", "1")::contains);
  }

  /** One of those that the route lists. */
  public Optional<String> choice(String name) {
    return oneOf(name, route.field(name).orElseThrow().choices());
  }

  private Optional<String> oneOf(String name, List<String> choices) {
    Optional<String> chosen = text(name).map(text -> text.toLowerCase(Locale.ROOT));
    if (chosen.isPresent() && !choices.contains(chosen.get())) {
      throw Refusal.invalid(name + " is one of " + String.join(", ", choices)).about(name);
    }
    return chosen;
  }

  public Optional<Double> number(String name, double most) {
    return number(name, 0, most);
  }

  /** With a decimal point, or a comma that cannot be taken for a thousands' mark. */
  public Optional<Double> number(String name, double least, double most) {
    return text(name)
        .map(
            text -> {
              String plain = text.replace(',', '.').replace('\u2212', '-');
              if (!text.matches("[-+\u2212]?\\d{1,9}(\\.\\d+|,\\d\\d?)?")
                  || Double.parseDouble(plain) < least
                  || Double.parseDouble(plain) > most) {
                throw Refusal.invalid(
                        name
                            + " must be a number from "
                            + Pages.points(least)
                            + " to "
                            + Pages.points(most))
                    .about(name);
              }
              return Double.parseDouble(plain) + 0.0; // no negative zero
            });
  }

  /** From 1 up. */
  public Optional<Integer> whole(String name) {
    return text(name)
        .map(
            text -> {
              if (!text.matches("0*[1-9]\\d{0,8}")) {
                throw Refusal.invalid(name + " must be a whole number, 1 or more").about(name);
              }
              return Integer.parseInt(text);
            });
  }

  public Optional<Upload> file() {
    return files.stream().findFirst();
  }

  public Upload requiredFile() {
    return requiredFiles().get(0);
  }

  public List<Upload> requiredFiles() {
    if (files.isEmpty()) {
      throw Refusal.invalid("the multipart field 'file' is needed").about(FILE);
    }
    return files;
  }
}
