package lockmark.service.dates;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the day in a typed time. */
final class TypedDate {
  private static final List<Locale> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "it", "nl", "pt").map(Locale::forLanguageTag).toList();
  private static final Set<String> FILLERS =
      Set.of("at", "on", "of", "the", "st", "nd", "rd", "th", "um", "den", "de", "le", "er", "à");
  private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");
  private static final Pattern DOTTED = Pattern.compile("\\d\\. ?\\d\\d?\\. ?\\d");

  private TypedDate() {}

  static DateTimeException unreadable() {
    return new DateTimeException(
        "is no date that can be read; write it as in 2027-03-01 23:59 or 1 March 2027 11:59 pm");
  }

  static LocalDate parse(String text) {
    if (!text.matches("[\\p{L}\\d ,./@-]*")) {
      throw unreadable();
    }
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Matcher part = PART.matcher(text.toLowerCase(Locale.ROOT)); part.find(); ) {
      if (!FILLERS.contains(part.group())) {
        (Character.isDigit(part.group().charAt(0)) ? numbers : words).add(part.group());
      }
    }
    if (numbers.isEmpty()
        || numbers.size() > 3
        || numbers.stream().anyMatch(n -> n.length() > 4 || n.length() == 3)) {
      throw unreadable();
    }
    List<String> years = numbers.stream().filter(number -> number.length() == 4).toList();
    if (years.size() != 1) {
      throw years.isEmpty() ? new DateTimeException("needs a year of four digits") : unreadable();
    }
    LocalDate date =
        numbers.size() == 3
            ? ofNumbers(numbers, DOTTED.matcher(text).find())
            : withNamedMonth(numbers, words);
    for (String word : words) {
      List<DayOfWeek> days = weekdays(word);
      if (days.isEmpty()) {
        throw unreadable();
      } else if (!days.contains(date.getDayOfWeek())) {
        throw new DateTimeException(
            "names the wrong day of the week: "
                + date
                + " is a "
                + date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH));
      }
    }
    return date;
  }

  /** Takes the month out of the words. It is the last of them, since a weekday goes before it. */
  private static LocalDate withNamedMonth(List<String> numbers, List<String> words) {
    List<Month> months = words.isEmpty() ? List.of() : months(words.remove(words.size() - 1));
    if (numbers.size() != 2 || months.size() != 1) {
      throw unreadable();
    }
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    return of(
        Integer.parseInt(numbers.get(year)),
        months.get(0).getValue(),
        Integer.parseInt(numbers.get(1 - year)));
  }

  /** Only those who put the day first write dots. With slashes, the numbers must tell. */
  private static LocalDate ofNumbers(List<String> numbers, boolean dotted) {
    int first = Integer.parseInt(numbers.get(0));
    int second = Integer.parseInt(numbers.get(1));
    int third = Integer.parseInt(numbers.get(2));
    if (numbers.get(0).length() == 4) {
      return of(first, second, third);
    } else if (numbers.get(2).length() != 4) {
      throw unreadable();
    } else if (second > 12) {
      return of(third, first, second);
    } else if (dotted || first > 12 || first == second) {
      return of(third, second, first);
    }
    throw new DateTimeException(
        "can be read in two ways; write %s or %s"
            .formatted(of(third, second, first), of(third, first, second)));
  }

  private static LocalDate of(int year, int month, int day) {
    if (year < 1970 || year > 2999) {
      throw new DateTimeException("has the year " + year + ", which looks like a slip");
    }
    try {
      return LocalDate.of(year, month, day);
    } catch (DateTimeException e) {
      throw new DateTimeException("is a day that does not exist", e);
    }
  }

  static boolean isDateWord(String typed) {
    String word = typed.toLowerCase(Locale.ROOT);
    return FILLERS.contains(word) || !months(word).isEmpty() || !weekdays(word).isEmpty();
  }

  private static List<Month> months(String word) {
    return named(word, Month.values(), (month, in) -> month.getDisplayName(TextStyle.FULL, in));
  }

  private static List<DayOfWeek> weekdays(String word) {
    return named(word, DayOfWeek.values(), (day, in) -> day.getDisplayName(TextStyle.FULL, in));
  }

  /** Those whose name, in any of the languages, begins with the word. */
  private static <T> List<T> named(String word, T[] values, BiFunction<T, Locale, String> name) {
    return Arrays.stream(values)
        .filter(
            value ->
                word.length() > 1
                    && LANGUAGES.stream()
                        .anyMatch(in -> name.apply(value, in).toLowerCase(in).startsWith(word)))
        .toList();
  }
}
