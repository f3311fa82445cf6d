package lockmark.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import lockmark.text.Sha256;
import lockmark.view.TerminalView;
import org.jspecify.annotations.Nullable;

/** What every page shares. Each is self-contained, and may run no script or style but ours. */
public final class Pages {
  public static final String STYLE = resource("page.css");
  public static final String SCRIPT = resource("page.js");

  private static final String POLICY =
      "default-src 'none'; style-src '"
          + hash(STYLE)
          + "'; script-src '"
          + hash(SCRIPT)
          + "'; base-uri 'none'; form-action 'self'";
  private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(ContentType.Html);

  private Pages() {}

  public static String contentSecurityPolicy() {
    return POLICY;
  }

  /** A whole page around HTML that a template has made. */
  public static String shell(String title, String bodyHtml) {
    return render("shell.jte", Map.of("title", title, "body", bodyHtml));
  }

  /** Fills a template that was compiled at build time. */
  public static String render(String template, Map<String, Object> parameters) {
    var html = new StringOutput();
    ENGINE.render(template, parameters, html);
    return html.toString();
  }

  /** Points as a person would write them; a dash for no grade. */
  public static String points(@Nullable Double points) {
    return points == null ? "-" : TerminalView.points(points);
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    return "sha256-" + Base64.getEncoder().encodeToString(Sha256.of(text));
  }
}
