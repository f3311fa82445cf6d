package lockmark.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lockmark.pipeline.Graded;
import lockmark.protocol.result.Finding;
import lockmark.protocol.result.Kind;
import lockmark.protocol.result.TraceStep;
import lockmark.report.Report;
import lockmark.report.ReportJson;

/** The findings as SARIF 2.1.0, with each schedule as a code flow of one flow per thread. */
public final class Sarif {
  private static final int MOST_STEPS = 1000;

  private Sarif() {}

  public static String of(Graded whole, Repository repository) {
    Graded graded = Item.forStudents(whole);
    Report report = graded.report();
    ObjectNode log =
        Scores.object()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool").putObject("driver").put("name", "Lockmark").putArray("rules");
    report.findings().stream().map(Finding::kind).distinct().forEach(kind -> rule(rules, kind));
    run.putArray("invocations").addObject().put("executionSuccessful", report.score() != null);
    ArrayNode results = run.putArray("results");
    for (Finding finding : report.findings()) {
      ObjectNode result = results.addObject().put("ruleId", finding.kind().toString());
      result.put("level", finding.severity().toString());
      message(result, GitHub.words(finding));
      Repository.Place place = repository.nearest(finding, graded);
      locate(result.putArray("locations").addObject(), place);
      if (!finding.trace().isEmpty()) {
        flow(
            result.putArray("codeFlows").addObject(),
            TraceStep.unfold(finding.trace()),
            repository,
            place);
      }
    }
    return ReportJson.write(log);
  }

  private static void rule(ArrayNode rules, Kind kind) {
    ObjectNode rule = rules.addObject().put("id", kind.toString());
    rule.putObject("shortDescription").put("text", kind.toString().replace('-', ' '));
    rule.putObject("fullDescription").put("text", "Lockmark made a finding of kind " + kind + ".");
    rule.putObject("help").put("text", "Run 'lockmark check' to see the whole report.");
  }

  private static void flow(
      ObjectNode flow, List<TraceStep> trace, Repository repository, Repository.Place fallback) {
    ArrayNode threads = flow.putArray("threadFlows");
    Map<Integer, ArrayNode> steps = new HashMap<>();
    for (int i = 0; i < Math.min(trace.size(), MOST_STEPS); i++) {
      TraceStep step = trace.get(i);
      String thread = "thread " + step.thread();
      ObjectNode location =
          steps
              .computeIfAbsent(
                  step.thread(), t -> threads.addObject().put("id", thread).putArray("locations"))
              .addObject()
              .put("executionOrder", i + 1)
              .putObject("location");
      message(
          location,
          "step "
              + (i + 1)
              + ", "
              + thread
              + ": "
              + step.event()
              + (step.repeats() ? " (repeats)" : ""));
      locate(location, repository.place(step.file(), step.line()).orElse(fallback));
    }
  }

  /** Square brackets would make a link. */
  private static void message(ObjectNode owner, String text) {
    owner.putObject("message").put("text", text.replace("](", "] ("));
  }

  private static void locate(ObjectNode location, Repository.Place place) {
    String uri = URLEncoder.encode(place.path(), UTF_8).replace("+", "%20").replace("%2F", "/");
    ObjectNode physical = location.putObject("physicalLocation");
    physical.putObject("artifactLocation").put("uri", uri);
    physical.putObject("region").put("startLine", place.line()).put("endLine", place.line());
  }
}
