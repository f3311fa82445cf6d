@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.course.Transcript
@import lockmark.service.http.Visit
@import lockmark.service.site.StudentList
@param Visit visit
@param StudentList part
@param List<Transcript> transcripts
<div class="heading"><h1>Gradebook</h1><a class="button" href="${visit.api("/gradebook")}">Download as CSV</a></div>
@template.service.part.search(visit, part)
@if(!transcripts.isEmpty())
<div class="scroll card"><table class="full sheet">
  <thead><tr><th>Student</th>
    @for(String id : transcripts.get(0).grades().keySet())<th class="number"><a href="${visit.page("/assignments/" + id)}">${id}</a></th>@endfor
    <th class="number">Total</th></tr></thead>
  @for(Transcript transcript : transcripts)
  <tr><th scope="row"><a href="${visit.page("/student", "key", transcript.student().key())}">${transcript.student().name()}</a></th>
    @for(var row : transcript.grades().values())<td class="number">@template.service.staff.score(visit, row)</td>@endfor
    <td class="number"><strong>${Pages.points(transcript.total())}</strong> <span class="quiet">of ${Pages.points(transcript.maxTotal())}</span></td></tr>
  @endfor
</table></div>
<p class="quiet">A grade with a star has a note or may still change: its attempt's page says why. A missing one counts as 0.</p>
@endif
@template.service.part.pager(part)
