package tickets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The hall whose seats are sold. Do not change this file. */
public final class Hall {
  private Hall() {}

  public static int seats() {
    try (InputStream in = Hall.class.getResourceAsStream("/hall.properties")) {
      Properties hall = new Properties();
      hall.load(in);
      return Integer.parseInt(hall.getProperty("seats"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
