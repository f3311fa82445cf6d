@param lockmark.service.store.Attempt attempt
@param String received
@param String report
<p><a href="/assignments/${attempt.assignment()}">${attempt.assignment()}</a> <span class="quiet">handed in ${received}</span></p>
@if(report.isEmpty())
<p data-reload="true">The submission is stored, and ${attempt.status()}. This page will show the report.</p>
@else
@if(attempt.provisional())<p class="finding warning" data-reload="true">This is the quick report. The stress and contention stages count too, and may lower the score. This page will show the final report.</p>@endif
@if(attempt.invalid())<p class="finding warning">There is nothing to grade in this upload, so it does not replace any other attempt.</p>@endif
$unsafe{report}
@endif
