package lockmark.authoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text files that ship inside the program, with {@code @NAME@} for the parts to fill in. */
public final class Templates {
  private Templates() {}

  public static String fill(String name, Map<String, String> values) {
    try (InputStream in =
        requireNonNull(Templates.class.getResourceAsStream(name + ".txt"), name)) {
      return Pattern.compile("@([A-Z_]+)@")
          .matcher(new String(in.readAllBytes(), UTF_8))
          .replaceAll(
              m -> Matcher.quoteReplacement(requireNonNull(values.get(m.group(1)), m.group())));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
