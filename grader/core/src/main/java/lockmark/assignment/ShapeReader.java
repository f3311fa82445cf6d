package lockmark.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.intake.Decoder;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.shape.Allowance;
import lockmark.shape.Shape;

/** Reads the operations, the constructor and what may be used. */
final class ShapeReader {
  private ShapeReader() {}

  static Shape shape(String id, Setting root) {
    Setting constructor = root.get("constructor");
    Setting spare = constructor.get("spare");
    var creation =
        new Shape.Creation(
            constructor.get("parameters").texts(),
            constructor.get("takesThreads").flag(),
            constructor.get("optional").flag(),
            spare.isSet() ? spare.integer() : null);
    Map<String, Setting> operations = root.get("operations").entries();
    if (operations.isEmpty()) {
      throw root.get("operations").mistake("an assignment needs at least one operation");
    }
    List<Shape.Member> members = new ArrayList<>();
    operations.forEach((name, setting) -> members.add(member(name, setting, operations.keySet())));
    return new Shape(
        id,
        creation,
        members,
        root.get("driver").isSet() ? driver(root.get("driver"), root.get("model")) : null);
  }

  private static Shape.Driver driver(Setting setting, Setting model) {
    Setting name = setting.get("file");
    if (setting.get("methods").texts().isEmpty()) {
      throw setting.get("methods").mistake("expected the names of the submission's methods");
    }
    try {
      return new Shape.Driver(
          name.text().replace(".java", ""),
          Decoder.text(Files.readAllBytes(name.sibling())),
          setting.get("methods").texts(),
          model.isSet() && model.choice(Model.class) == Model.PARALLEL);
    } catch (IOException e) {
      throw name.mistake("there is no file " + name.sibling());
    }
  }

  private static Shape.Member member(String name, Setting setting, Set<String> operations) {
    List<Operation.Value> parameters =
        setting.get("parameters").list().stream()
            .map(p -> p.choice(Operation.Value.class))
            .toList();
    Setting returns = setting.get("returns");
    Setting release = setting.get("releasedBy");
    var operation =
        new Operation(
            name,
            parameters,
            returns.isSet() ? returns.choice(Operation.Value.class) : Operation.Value.NOTHING,
            release.isSet() ? release.oneOf(operations) : null);
    List<String> names =
        Stream.concat(Stream.of(name), setting.get("names").texts().stream()).toList();
    return new Shape.Member(operation, names, setting.get("optional").flag());
  }

  static Allowance allowance(Setting root) {
    return new Allowance(
        root.get("mayUse").choice(Allowance.Level.class),
        root.get("allow").texts(),
        root.get("forbid").texts());
  }
}
