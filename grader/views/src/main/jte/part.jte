@import lockmark.report.Report
@param Report report
<header class="part">
  <h2>Part ${report.assignment()}</h2>
  @template.outcome(report)
</header>
