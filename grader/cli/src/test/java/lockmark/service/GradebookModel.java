package lockmark.service;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One assignment's gradebook as the manual describes it, in memory and as plainly as possible. */
final class GradebookModel {
  /** One upload. Its points are those of its latest report. */
  static final class HandIn {
    final String id;
    final Instant received;
    final String outcome;
    final boolean quick;
    String student;
    boolean reported;
    boolean waiting = true;
    boolean provisional;
    Double points;
    double outOf;

    HandIn(String id, String student, Instant received, String outcome, boolean quick) {
      this.id = id;
      this.student = student;
      this.received = received;
      this.outcome = outcome;
      this.quick = quick;
    }
  }

  /** What the gradebook is to say of one student. */
  record Row(
      Double score,
      double maxScore,
      String submission,
      long daysLate,
      String comment,
      boolean exported) {}

  final List<HandIn> handIns = new ArrayList<>();
  final Map<String, Instant> extensions = new HashMap<>();
  final Map<String, Double> overrides = new HashMap<>();
  final Map<String, String> comments = new HashMap<>();
  ZoneId zone = ZoneOffset.UTC;
  Instant deadline;
  int penaltyPerDay;
  int penaltyCap = 100;
  int maxScore = 100;
  boolean best;
  boolean quickCounts;

  void grade(HandIn handIn) {
    boolean unseen =
        handIn.outcome.startsWith("fragile") && (quickCounts || (handIn.quick && !handIn.reported));
    String outcome =
        unseen ? "100" : handIn.outcome.replace("fragile ", "").replace("nothing", "0");
    handIn.points = outcome.equals("error") ? null : maxScore * Integer.parseInt(outcome) / 100.0;
    handIn.outOf = maxScore;
    handIn.reported = true;
    handIn.provisional = unseen && !quickCounts;
    handIn.waiting = handIn.provisional;
  }

  void regrade() {
    for (HandIn handIn : handIns) {
      handIn.waiting = true;
      handIn.provisional = false;
    }
  }

  boolean canMerge(String from, String into) {
    return !overrides.containsKey(from)
        || !overrides.containsKey(into)
        || overrides.get(from).equals(overrides.get(into));
  }

  void merge(String from, String into) {
    handIns.stream()
        .filter(handIn -> handIn.student.equals(from))
        .forEach(handIn -> handIn.student = into);
    if (extensions.containsKey(from)) {
      extensions.merge(
          into, extensions.remove(from), (one, other) -> one.isAfter(other) ? one : other);
    }
    if (overrides.containsKey(from)) {
      overrides.putIfAbsent(into, overrides.remove(from));
      comments.putIfAbsent(into, comments.remove(from));
    }
  }

  Row row(String student) {
    HandIn counted = counted(student);
    String submission = counted == null ? null : counted.id;
    long days = counted == null ? 0 : daysLate(counted);
    if (overrides.containsKey(student)) {
      return new Row(
          overrides.get(student), maxScore, submission, days, comments.get(student), true);
    } else if (counted == null) {
      return new Row(0.0, maxScore, null, 0, "", true);
    } else if (counted.points == null) {
      return new Row(null, maxScore, submission, days, "", false);
    }
    return new Row(earned(counted), counted.outOf, submission, days, "", !counted.waiting);
  }

  private HandIn counted(String student) {
    List<HandIn> own = handIns.stream().filter(handIn -> handIn.student.equals(student)).toList();
    List<HandIn> real =
        own.stream()
            .filter(handIn -> !(handIn.reported && handIn.outcome.equals("nothing")))
            .toList();
    Comparator<HandIn> preference = Comparator.comparingDouble(handIn -> best ? earned(handIn) : 0);
    HandIn onTime = null;
    HandIn late = null;
    for (HandIn handIn : real.isEmpty() ? own : real) {
      if (daysLate(handIn) == 0) {
        onTime = onTime == null || preference.compare(handIn, onTime) >= 0 ? handIn : onTime;
      } else {
        late = late == null || preference.compare(handIn, late) >= 0 ? handIn : late;
      }
    }
    if (onTime == null || late == null) {
      return onTime == null ? late : onTime;
    }
    return earned(late) > earned(onTime) && (best || onTime.points != null) ? late : onTime;
  }

  private long daysLate(HandIn handIn) {
    if (deadline == null) {
      return 0;
    }
    Instant extension = extensions.getOrDefault(handIn.student, deadline);
    Instant own = extension.isAfter(deadline) ? extension : deadline;
    long days = 0;
    while (own.atZone(zone).plusDays(days).toInstant().isBefore(handIn.received)) {
      days++;
    }
    return days;
  }

  /** Below zero for no score. */
  private double earned(HandIn handIn) {
    double kept = 1 - Math.min(penaltyCap, daysLate(handIn) * penaltyPerDay) / 100.0;
    return handIn.points == null ? -1 : Math.round(handIn.points * kept * 100) / 100.0;
  }
}
