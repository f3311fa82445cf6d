package lockmark.pipeline;

import java.util.List;
import lockmark.intake.SourceFile;
import lockmark.report.Report;

/** A report, with the source text that its findings point into. */
public record Graded(Report report, List<SourceFile> sources) {}
