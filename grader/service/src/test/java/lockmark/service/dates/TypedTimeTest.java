package lockmark.service.dates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTimeTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-03-13T23:00+01:00",
        "2027-03-13T23:00 01:00",
        "2027-03-13T22:00:00.000Z",
        "2027-03-13T23:00+01:00[Europe/Berlin]",
        "2027-03-13T23:00",
        "2027-03-13 23:00:00",
        "2027-03-13 23:00 +0100",
        "2027-03-13 17:00 UTC-5",
        "2027-03-13 22:00 utc",
        "2027-03-13 10:00 AoE",
        "2027-03-13 17:00 America/New_York",
        "2027\u201103\u201113\u00a023:00",
        "2027/3/13 23:00",
        "13.3.2027 23:00",
        "13.03.2027, 23.00 Uhr",
        "13/03/2027 23h00",
        "3/13/2027 11:00\u202fPM",
        "13-Mar-2027 23:00",
        "13 March 2027 23:00 CET",
        "March 13th, 2027 at 11pm",
        "Saturday, Mar. 13, 2027 11:00 p.m.",
        "Sat, 13 Mar 2027 22:00:00 GMT",
        "11 pm on 13 March 2027",
        "23:00 Sat 13 March 2027",
        "22:00 UTC, 13 March 2027",
        "13. März 2027 um 23 Uhr",
        "13 de marzo de 2027 23:00",
        "13 mars 2027 à 23h00"
      })
  void readsWhatPeopleType(String text) {
    assertThat(TypedTime.parse(text, BERLIN)).isEqualTo(Instant.parse("2027-03-13T22:00:00Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-03-01              | 2027-03-01T23:59:59+01:00
          1 July 2027             | 2027-07-01T23:59:59+02:00
          1.3.2027                | 2027-03-01T23:59:59+01:00
          2027.03.01              | 2027-03-01T23:59:59+01:00
          1 July 2027 AoE         | 2027-07-01T23:59:59-12:00
          4/4/2027 noon           | 2027-04-04T12:00+02:00
          2027-03-01 12:30 pm     | 2027-03-01T12:30+01:00
          2027-03-01 12:30 am     | 2027-03-01T00:30+01:00
          2027-03-01 24:00        | 2027-03-02T00:00+01:00
          2027-10-31 02:30 CEST   | 2027-10-31T02:30+02:00
          2027-10-31 02:30 +01:00 | 2027-10-31T02:30+01:00
          """)
  void readsEdgesRightly(String text, OffsetDateTime expected) {
    assertThat(TypedTime.parse(text, BERLIN)).isEqualTo(expected.toInstant());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          03/04/2027 23:59        | write 2027-04-03 or 2027-03-04
          03-04-2027              | two ways
          2027-03-28 02:30        | clocks go forward
          2027-10-31 02:30        | add +02:00 for the first or +01:00 for the second
          1 March 2027 midnight   | start or the end
          1.3.27 23:59            | year of four digits
          March 1 11:59 pm        | year of four digits
          Friday 1 March 2027     | is a Monday
          2027-02-30              | does not exist
          2027-03-01 25:00        | does not exist
          2027-03-01 13:00 pm     | does not exist
          2027-03-01 23:59 EST    | not the course's time zone
          2027-07-01 23:59 CET    | not the course's time zone
          0227-03-01              | looks like a slip
          2027-03-01 17           | is no date
          2027-03-01 2359         | is no date
          1 Ju 2027               | is no date
          1804000000              | is no date
          tomorrow                | is no date
          """)
  void refusesWhatIsAmbiguousOrWrong(String text, String cause) {
    assertThatThrownBy(() -> TypedTime.parse(text, BERLIN)).hasMessageContaining(cause);
  }

  @Test
  void withoutAZoneOnlyATimeThatNamesItsOwnIsTaken() {
    assertThat(TypedTime.parse("1 March 2027 12:00 UTC", null))
        .isEqualTo(Instant.parse("2027-03-01T12:00:00Z"));
    assertThatThrownBy(() -> TypedTime.parse("2027-03-01 12:00", null))
        .hasMessageContaining("timeZone");
  }

  @Test
  void anyTextGivesATimeOrACause() {
    List<String> pieces =
        List.of(
            "2027",
            "03",
            "1",
            "31",
            "99",
            "-",
            "/",
            ".",
            ":",
            " ",
            " ",
            "T",
            "Z",
            "+",
            "pm",
            "mar",
            "sat",
            "noon",
            "h",
            "UTC",
            "٣",
            "Europe/",
            "2027-03-01 ",
            "23:59");
    var random = new Random(1);
    int read = 0;
    for (int i = 0; i < 4000; i++) {
      String text =
          String.join(
              "",
              random.ints(1 + random.nextInt(8), 0, pieces.size()).mapToObj(pieces::get).toList());
      try {
        assertThat(TypedTime.parse(text, BERLIN))
            .as(text)
            .isAfter(Instant.parse("1969-12-31T00:00:00Z"));
        read++;
      } catch (DateTimeException e) {
        assertThat(e.getMessage()).as(text).matches("(is|has|can|needs|names|does|comes) .*");
      }
    }
    assertThat(read).isGreaterThan(10);
  }
}
