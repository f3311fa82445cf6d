package lockmark.service.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import lockmark.service.http.Exchange;
import lockmark.service.store.Member;

/**
 * One page of the students whom a search finds, in the order of their keys.
 *
 * @param number counted from 1
 */
public record StudentList(List<Member> students, String search, int number, int pages, int found) {
  private static final int ON_A_PAGE = 100;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  static StudentList of(Exchange x, List<Member> all) {
    String search = x.fields().text("search").orElse("");
    String wanted = folded(search);
    List<Member> found =
        search.isEmpty()
            ? all
            : all.stream()
                .filter(
                    one ->
                        folded(one.describe() + " " + one.identifiers().collect(joining(" ")))
                            .contains(wanted))
                .toList();
    int pages = Math.max(1, (found.size() + ON_A_PAGE - 1) / ON_A_PAGE);
    int number = Math.min(pages, x.fields().whole("page").orElse(1));
    return new StudentList(
        found.subList((number - 1) * ON_A_PAGE, Math.min(found.size(), number * ON_A_PAGE)),
        search,
        number,
        pages,
        found.size());
  }

  private static String folded(String text) {
    return ACCENTS
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The query of another page of the same search. */
  public String query(int page) {
    return "?page="
        + page
        + (search.isEmpty() ? "" : "&search=" + URLEncoder.encode(search, UTF_8));
  }
}
