package lockmark.service.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimesTest {
  @Test
  void aTimeThatIsShownCanBeTypedBackInEveryZone() {
    Instant start = Instant.parse("2027-01-15T10:20:30Z");
    for (String id : ZoneId.getAvailableZoneIds()) {
      var times = new Times(ZoneId.of(id));
      List<Instant> moments = new ArrayList<>(List.of(start));
      ZoneOffsetTransition change =
          times.zone().getRules().nextTransition(start.plusSeconds(150 * 86_400));
      if (change != null) {
        moments.addAll(List.of(change.getInstant().minusSeconds(60), change.getInstant()));
      }
      for (Instant moment : moments) {
        long millis = moment.toEpochMilli();
        assertThat(times.read("deadline", times.words(millis)))
            .as("%s in %s", times.words(millis), id)
            .isEqualTo(millis);
        assertThat(times.read("deadline", times.iso(millis))).isEqualTo(millis);
      }
    }
  }
}
