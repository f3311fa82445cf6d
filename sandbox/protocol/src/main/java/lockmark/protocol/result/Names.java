package lockmark.protocol.result;

import java.util.Locale;

/** The spelling of enum constants in reports and assignment files. */
public final class Names {
  private Names() {}

  /** {@code DATA_RACE} is spelt {@code data-race}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
