@import lockmark.service.http.Visit
@import lockmark.service.lti.LmsAccounts
@param Visit visit
@param LmsAccounts.Synced synced
<h1>The LMS's roster was read</h1>
<p><span class="badge">${synced.listed()} listed</span> <span class="badge">${synced.added().size()} added</span> <span class="badge">${synced.matched().size()} matched to students here</span> <span class="badge">${synced.dropped().size()} dropped</span></p>
@if(!synced.warnings().isEmpty())<section class="note"><h2>Check these</h2><ul>@for(String warning : synced.warnings())<li>${warning}</li>@endfor</ul></section>@endif
@if(!synced.notListed().isEmpty())
<section class="card"><h2>Not on the LMS's roster</h2>
<ul class="names">@for(String key : synced.notListed())<li><a href="${visit.page("/student", "key", key)}">${key}</a>@if(synced.dropped().contains(key)) (dropped)@endif</li>@endfor</ul></section>
@endif
<p><a class="button" href="${visit.page("/students")}">See the students</a></p>
