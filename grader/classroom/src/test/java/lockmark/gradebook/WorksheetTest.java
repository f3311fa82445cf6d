package lockmark.gradebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static lockmark.gradebook.GradebooksTest.grade;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorksheetTest {
  private static final String NOW = "2026-03-09T10:00:00+00:00";
  private static final String ENGLISH =
      "Identifier,Full name,Email address,Status,Grade,Maximum grade,Grade can be changed,"
          + "Last modified (submission),Last modified (grade),Feedback comments\n";

  private final List<String> warnings = new ArrayList<>();

  private String fill(String text, Grade... grades) {
    return Worksheet.read("w.csv", ("\ufeff" + text).getBytes(UTF_8))
        .fill(List.of(grades), Instant.parse("2026-03-09T10:00:00Z"), warnings::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Identyfikator,Imię i nazwisko,Status,Ocena,Maksymalna ocena,Można zmienić,Zmiana (praca),Zmiana (ocena),Komentarz|Uczestnik |'"20,00"'|'"poniedziałek, 2 marca 2026, 09:00"'
      Identificativo,Nome,Stato,Valutazione,Valutazione massima,Modificabile,Modifica (consegna),Modifica (voto),Commenti|Partecipante|'"20,00"'|'"lunedì, 2 marzo 2026, 09:00"'
      Tunniste,Nimi,Tila,Arvosana,Korkein arvosana,Voi muuttaa,Muokattu (palautus),Muokattu (arvosana),Palaute|Osallistuja|'"20,00"'|'"maanantai 2. maaliskuuta 2026, 09.00"'
      ID,氏名,状態,評点,最大評点,変更可能,最終更新 (提出),最終更新 (評定),コメント|参加者|20.00|2026年 03月 2日(月曜日) 09:00
      """)
  void anyLanguageIsScaledAndNotStale(String header, String participant, String most, String date) {
    String rows = "%1$s\n%2$s1,Ann,x,%5$s,%3$s,y,%4$s,%6$s,\n%2$s2,Bo,x,3,%3$s,y,-,%4$s,ok\n";
    assertThat(
            fill(
                rows.formatted(header, participant, most, date, "", "-"),
                grade("a", "Participant 1", "fail", 35),
                grade("b", "Participant 2", "error", 0)))
        .isEqualTo(rows.formatted(header, participant, most, date, "7", NOW));
  }

  @Test
  void feedbackStaysExactlyAsItIsAndACommentIsAddedOnce() {
    String rows =
        ENGLISH
            + "Participant 1,Ann,a@x,s,%1$s,10.00,Yes,-,%2$s,\"- see line 3;=x\r\n\t  \"\"good\"\" \"\n"
            + "Participant 2,Bo,b@x,s,%1$s,10.00,Yes,-,%2$s,%3$s\n";
    Grade[] grades = {
      grade("a", "Participant 1", "fail", 50),
      new Grade(new Student("b", "b", "Participant 2"), "fail", 50.0, 100, false, "", 5.0, "shown")
    };
    String filled = fill(rows.formatted("", "-", "Tidy."), grades);
    assertThat(filled).isEqualTo(rows.formatted("5", NOW, "\"Tidy.\nshown\""));
    assertThat(fill(filled, grades)).isEqualTo(filled);
  }

  @Test
  void aTeamsGradeGoesToEachMember() {
    String rows =
        """
        ID,Name,Status,Gruppe,Bewertung,Bestwertung,Änderbar,Geändert (Bewertung)
        Teilnehmer/in3,Cy,s,Red,%1$s,20,Ja,%2$s
        Teilnehmer/in4,Di,s,,,20,Ja,-
        Teilnehmer/in5,Ed,s,Red,%1$s,20,Ja,%2$s
        """;
    assertThat(fill(rows.formatted("", "-"), grade("Red", "Participant 4", "pass", 100)))
        .isEqualTo(rows.formatted("20", NOW));
  }

  @Test
  void blindMarkingHasNoNames() {
    String rows =
        "Identifier,Status,Grade,Maximum,Changeable,Modified (grade)\nParticipant 9,s,%s,50.00,Yes,%s\n";
    assertThat(fill(rows.formatted("", "-"), grade("Participant", "Participant 9", "fail", 50)))
        .isEqualTo(rows.formatted("25", NOW));
  }

  @Test
  void aClassFromElsewhereIsFoundByAddressAndWhatDoesNotFitIsPointedOut() {
    String filled =
        fill(
            ENGLISH + "Participant 1,=Ann(),ann@x,s,,10.00,Yes,-,-,\n",
            grade(Student.of("al", new Person("7", null, "ANN@x", "A. Lee")), 120),
            grade(new Student("zed", "zed", null), 50));
    assertThat(filled).contains("Participant 1,'=Ann(),ann@x,s,10,10.00");
    assertThat(warnings)
        .satisfiesExactly(
            over -> assertThat(over).contains("al the maximum of 10"),
            lacking -> assertThat(lacking).contains("zed"));
  }

  @Test
  void whatCannotBeFilledInIsRefused() {
    Grade ann = grade("Ann", "Participant 9", "pass", 100);
    assertThatThrownBy(() -> fill(ENGLISH + "Participant 1,Ann,a@x,s,,10.00,Yes,-,-,\n", ann))
        .hasMessageContaining("none of the students");
    assertThatThrownBy(
            () -> fill(ENGLISH + "Participant 9,Ann,a@x,s,,\"Poor\nGood\",Yes,-,-,\n", ann))
        .hasMessageContaining("not on a scale");
    assertThatThrownBy(() -> fill("name,id,email\nAnn,9,a@x\n", ann))
        .hasMessageContaining("not a grading worksheet");
  }
}
