@import lockmark.pages.*
@import lockmark.report.Report
@import lockmark.view.TerminalView
@param Report report
<p><span class="badge ${report.verdict().toString()}">${report.verdict().toString()}</span>
@if(report.score() == null)
  Lockmark could not finish its checks. That does not count against the submission.
@else
  <strong>${Pages.points(report.score())}</strong> of ${Pages.points(report.maxScore())} points
  ${TerminalView.scoreNote(report).map(note -> "(" + note + ")").orElse("")}
@endif
<span class="quiet">${report.assignment()}@if(report.binding() != null): ${report.binding().constructor()} with ${String.join(", ", report.binding().methods().values())}@endif</span></p>
