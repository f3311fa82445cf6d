@param String assignment
@param String status
@param String report
<p><a href="/assignments/${assignment}">${assignment}</a></p>
@if(report.isEmpty())<p data-reload="true">The submission is stored, and ${status}. This page will show the report.</p>@else$unsafe{report}@endif
