package lockmark.assignment;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lockmark.compile.Javac;
import lockmark.intake.Decoder;
import lockmark.intake.SourceFile;
import lockmark.protocol.plan.Model;
import lockmark.protocol.plan.Operation;
import lockmark.protocol.result.Finding;
import lockmark.shape.Allowance;
import lockmark.shape.Naming;
import lockmark.shape.Shape;

/** Reads the operations, the constructor and what may be used. */
final class ShapeReader {
  private static final List<String> USUAL_TUNING = List.of("threads", "cutoff");

  private ShapeReader() {}

  static Shape shape(String id, Setting root, Naming naming) {
    Setting constructor = root.get("constructor");
    Setting spare = constructor.get("spare");
    var creation =
        new Shape.Creation(
            constructor.get("parameters").texts(),
            constructor.get("takesThreads").flag(),
            constructor.get("optional").flag(),
            spare.isSet() ? spare.integer() : null,
            root.get("create").isSet() ? expression(root.get("create")) : null);
    Map<String, Setting> operations = root.get("operations").entries();
    if (operations.isEmpty()) {
      throw root.get("operations").mistake("an assignment needs at least one operation");
    }
    List<Shape.Member> members = new ArrayList<>();
    operations.forEach((name, setting) -> members.add(member(name, setting, operations.keySet())));
    return new Shape(
        id, creation, members, root.get("driver").isSet() ? driver(root) : null, naming);
  }

  private static String expression(Setting setting) {
    String text = setting.text().strip().replaceFirst(";$", "");
    String probe = "class Create { Object made = (" + text + "\n); }";
    List<Finding> errors = Javac.parse(new SourceFile("Create.java", probe)).syntaxErrors();
    if (!errors.isEmpty()) {
      throw setting.mistake(
          "expected a Java expression, such as new Solution(threads): " + errors.get(0).message());
    }
    return text;
  }

  private static Shape.Driver driver(Setting root) {
    Setting setting = root.get("driver");
    Setting model = root.get("model");
    Setting name = setting.get("file");
    if (setting.get("methods").texts().isEmpty()) {
      throw setting.get("methods").mistake("expected the names of the submission's methods");
    }
    Map<String, List<String>> methods = new LinkedHashMap<>();
    for (String method : setting.get("methods").texts()) {
      methods.put(
          method,
          Stream.of(
                  setting.get("names").get(method), root.get("operations").get(method).get("names"))
              .flatMap(names -> names.texts().stream())
              .toList());
    }
    setting
        .get("names")
        .entries()
        .forEach(
            (method, names) -> {
              // An assignment with a driver of its own may inherit the names of another's methods.
              if (!methods.containsKey(method) && names.file().equals(name.file())) {
                throw names.mistake("no such method" + Setting.advice(method, methods.keySet()));
              }
            });
    try {
      return new Shape.Driver(
          name.text().replace(".java", ""),
          Decoder.text(Files.readAllBytes(name.sibling())),
          methods,
          setting.get("tuning").isSet() ? setting.get("tuning").texts() : USUAL_TUNING,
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
