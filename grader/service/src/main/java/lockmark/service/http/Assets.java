package lockmark.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import lockmark.pages.Pages;
import lockmark.text.Sha256;

/** The style sheet and the script of the service's pages: those of a report, and more. */
public final class Assets {
  public static final String STYLE = Pages.STYLE + resource("site.css");
  public static final String SCRIPT = Pages.SCRIPT + resource("forms.js") + resource("site.js");

  /** Part of their addresses, so that a browser can keep them until they change. */
  public static final String VERSION = Sha256.hex(STYLE + SCRIPT).substring(0, 12);

  private Assets() {}

  /**
   * A page may load and call nothing but this server.
   *
   * @param framed whether the page may stand in a frame, as an LMS puts it
   * @param formTarget where its forms may go
   */
  public static String contentSecurityPolicy(boolean framed, String formTarget) {
    return "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; base-uri 'none'; form-action "
        + formTarget
        + (framed ? "" : "; frame-ancestors 'none'");
  }

  public static String resource(String name) {
    try (InputStream in =
        requireNonNull(Assets.class.getResourceAsStream("/lockmark/service/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
