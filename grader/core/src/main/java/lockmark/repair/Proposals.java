package lockmark.repair;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.stmt.BlockStmt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lockmark.protocol.result.Kind;
import lockmark.repair.Edit.Splice;

/**
 * Collects the edits for one file, each with a cost: how unlikely it is to be the repair. A usual
 * slip at the finding's line costs about 0, and each point makes an edit a few times less likely.
 */
final class Proposals {
  record Proposal(Edit edit, double cost) {}

  final ParsedFile file;
  final Declarations declarations;
  final Suspicion suspicion;
  final Usage usage;
  final List<Proposal> all = new ArrayList<>();
  private final IdentityHashMap<BlockStmt, Map<Integer, Terms>> terms = new IdentityHashMap<>();

  Proposals(ParsedFile file, Declarations declarations, Suspicion suspicion, Usage usage) {
    this.file = file;
    this.declarations = declarations;
    this.suspicion = suspicion;
    this.usage = usage;
  }

  Terms termsAt(Slot slot) {
    return terms
        .computeIfAbsent(slot.block(), block -> new HashMap<>())
        .computeIfAbsent(
            slot.index(), index -> new Terms(this, slot.block(), declarations.visibleAt(slot)));
  }

  double distance(Node node) {
    return suspicion.of(file, node, ParsedFile.line(node), ParsedFile.lastLine(node));
  }

  double distance(Slot slot) {
    return suspicion.of(file, slot.block(), slot.line() - 1, slot.line());
  }

  /** The cost of an edit that mends those kinds of fault, and seldom any other. */
  double unlessOfKind(double cost, Kind... kinds) {
    return Stream.of(kinds).anyMatch(suspicion::isOfKind) ? 0 : cost;
  }

  void add(double cost, int line, String slip, String text, Splice... splices) {
    List<Splice> ordered =
        Stream.of(splices).sorted(Comparator.comparingInt(Splice::start)).toList();
    all.add(
        new Proposal(
            new Edit(file.path, line, slip, text, ordered, file.hostOf(ordered).orElse(null)),
            cost));
  }

  /** Proposes a new statement. */
  void insert(double cost, Slot slot, String slip, String statement) {
    add(
        cost + distance(slot),
        slot.line(),
        slip,
        "add `" + statement + "` " + slot.describe(),
        file.insert(slot.block(), slot.index(), statement));
  }

  /** Proposes other text for a part of one line. */
  void replace(double cost, Node node, String slip, String replacement) {
    add(
        cost + distance(node),
        ParsedFile.line(node),
        slip,
        "change " + file.quote(node) + " to `" + replacement + "`",
        file.replace(node, replacement));
  }
}
