package lockmark.pages;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Repair;

/** The students whose work passes after the same sort of edit. */
public record RepairGroup(String slip, List<Mended> members) {
  /** A student, and the edit. */
  public record Mended(ClassRow student, Repair repair) {}

  /** The largest first. */
  public static List<RepairGroup> of(List<ClassRow> rows) {
    return rows.stream()
        .flatMap(
            row ->
                row.findings().stream()
                    .map(Finding::repair)
                    .filter(Objects::nonNull)
                    .map(repair -> new Mended(row, repair)))
        .collect(
            Collectors.groupingBy(
                member -> member.repair().slip(), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(group -> new RepairGroup(group.getKey(), group.getValue()))
        .sorted(Comparator.comparingInt(group -> -group.members().size()))
        .toList();
  }
}
