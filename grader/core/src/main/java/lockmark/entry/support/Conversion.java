package lockmark.entry.support;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** JUnit 5's implicit conversion of a string to a parameter's type. */
final class Conversion {
  private Conversion() {}

  static boolean isText(String type) {
    return type.equals("java.lang.String")
        || type.equals("java.lang.CharSequence")
        || type.equals("java.lang.Object");
  }

  /** The factories are tried by the class that declares them. */
  static @Nullable Object convert(String text, String type, List<UserMember> factories)
      throws Throwable {
    if (isText(type)) {
      return text;
    }
    for (UserMember factory : factories) {
      if (factory.owner().equals(type)) {
        return factory.call(null, text);
      }
    }
    try {
      return builtIn(text, type);
    } catch (RuntimeException | ReflectiveOperationException e) {
      throw new AssertionError(
          "the argument " + CaseText.of(text) + " cannot be converted to " + type, e);
    }
  }

  private static Object builtIn(String text, String type) throws ReflectiveOperationException {
    String digits = text.replace("_", "");
    return switch (type) {
      case "boolean", "java.lang.Boolean" -> truth(text);
      case "char", "java.lang.Character" -> letter(text);
      case "byte", "java.lang.Byte" -> Byte.decode(digits);
      case "short", "java.lang.Short" -> Short.decode(digits);
      case "int", "java.lang.Integer" -> Integer.decode(digits);
      case "long", "java.lang.Long" -> Long.decode(digits);
      case "float", "java.lang.Float" -> Float.valueOf(digits);
      case "double", "java.lang.Double" -> Double.valueOf(digits);
      case "java.math.BigInteger" -> new BigInteger(digits);
      case "java.math.BigDecimal" -> new BigDecimal(digits);
      case "java.lang.Class" -> TypeNames.named(text);
      case "java.io.File" -> new File(text);
      case "java.net.URI" -> URI.create(text);
      case "java.nio.charset.Charset" -> Charset.forName(text);
      case "java.nio.file.Path" -> Path.of(text);
      case "java.time.Duration" -> Duration.parse(text);
      case "java.time.Instant" -> Instant.parse(text);
      case "java.time.LocalDate" -> LocalDate.parse(text);
      case "java.time.LocalDateTime" -> LocalDateTime.parse(text);
      case "java.time.LocalTime" -> LocalTime.parse(text);
      case "java.time.MonthDay" -> MonthDay.parse(text);
      case "java.time.OffsetDateTime" -> OffsetDateTime.parse(text);
      case "java.time.OffsetTime" -> OffsetTime.parse(text);
      case "java.time.Period" -> Period.parse(text);
      case "java.time.Year" -> Year.parse(text);
      case "java.time.YearMonth" -> YearMonth.parse(text);
      case "java.time.ZoneId" -> ZoneId.of(text);
      case "java.time.ZoneOffset" -> ZoneOffset.of(text);
      case "java.time.ZonedDateTime" -> ZonedDateTime.parse(text);
      case "java.util.Currency" -> Currency.getInstance(text);
      case "java.util.Locale" -> Locale.forLanguageTag(text);
      case "java.util.UUID" -> UUID.fromString(text);
      default -> other(text, TypeNames.named(type));
    };
  }

  private static Object other(String text, Class<?> type) throws ReflectiveOperationException {
    if (type.isInstance(text)) {
      return text;
    } else if (Enum.class.isAssignableFrom(type)) {
      var valueOf = type.getDeclaredMethod("valueOf", String.class);
      valueOf.setAccessible(true);
      return valueOf.invoke(null, text);
    }
    return type.getDeclaredConstructor(String.class).newInstance(text);
  }

  private static Boolean truth(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("neither true nor false");
    }
    return Boolean.valueOf(text);
  }

  private static Character letter(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException("not one character");
    }
    return text.charAt(0);
  }
}
