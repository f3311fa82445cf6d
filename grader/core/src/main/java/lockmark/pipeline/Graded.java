package lockmark.pipeline;
import java.util.List;
import lockmark.report.Report;
import lockmark.intake.SourceFile;
/** A report, with the source text that its findings point into. */
public record Graded(Report report, List<SourceFile> sources) {}
