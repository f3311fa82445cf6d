@import lockmark.service.course.RosterImport
@import lockmark.service.course.RosterImport.Change
@param RosterImport result
@param String previewed
@param lockmark.service.http.Visit visit
<h1>${previewed.isEmpty() ? "The roster was imported" : "What this roster would do"}</h1>
<p>@for(Change change : Change.values())<span class="badge">${result.with(change).size()} ${change.toString().replace('-', ' ')}</span> @endfor</p>
@if(!result.warnings().isEmpty())
<section class="note"><h2>Check these</h2><ul>@for(String warning : result.warnings())<li>${warning}</li>@endfor</ul></section>
@endif
<div class="scroll tall card"><table class="full">
  <thead><tr><th>Change</th><th class="number">Line</th><th>Key</th><th>Student</th><th>Before</th></tr></thead>
@for(Change change : java.util.List.of(Change.CHANGED, Change.NOT_LISTED, Change.ADDED))
@for(var outcome : result.with(change))
  <tr><td>${change.toString().replace('-', ' ')}@if(change == Change.NOT_LISTED && outcome.after().dropped()), dropped@endif</td><td class="number">${outcome.line()}</td><td class="quiet">${outcome.after().key()}</td>
  <td>${outcome.after().name()} <span class="quiet">${String.join(", ", outcome.after().identifiers().distinct().toList())}</span></td>
  <td>@if(change == Change.CHANGED)${outcome.before().name()} <span class="quiet">${String.join(", ", outcome.before().identifiers().distinct().toList())}</span>@endif</td></tr>
@endfor
@endfor
</table></div>
@if(previewed.isEmpty())
<p><a class="button" href="${visit.page("/students")}">Go on</a></p>
@else
<form id="confirm" method="post" action="${visit.api("/roster")}" enctype="multipart/form-data">@template.service.csrf(visit)<input type="hidden" name="previewed" value="${previewed}">
  @if(!result.with(Change.NOT_LISTED).isEmpty())<label class="check"><input type="checkbox" name="dropUnlisted" value="true"> Drop those who are not listed. Their work is kept.</label>@endif
  <button class="primary">Import this roster</button> <a href="${visit.page("/students")}">Leave it</a></form>
@endif
