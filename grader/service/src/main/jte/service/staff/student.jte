@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.backup.Restore
@import lockmark.service.course.Transcript
@import lockmark.service.http.Visit
@import lockmark.service.store.Member
@param Visit visit
@param Transcript transcript
@param List<Member> others
!{Member student = transcript.student();}
<div class="heading"><h1>${student.describe()}@if(student.dropped()) <span class="badge quiet">dropped</span>@endif</h1><a class="button" href="${visit.page("/history", "student", student.key())}">Their history</a></div>
<div class="scroll card"><table class="full stacked">
  <thead><tr><th>Assignment</th><th class="number">Grade</th><th>Notes</th></tr></thead>
  @for(var grade : transcript.grades().entrySet())
  !{var row = grade.getValue();}
  <tr><td><a href="${visit.page("/assignments/" + grade.getKey())}">${grade.getKey()}</a></td>
  <td class="number">@template.service.staff.score(visit, row) <span class="quiet">of ${Pages.points(row.maxScore())}</span></td><td class="quiet">@template.service.staff.notes(visit, row)</td></tr>
  @endfor
  <tr><th scope="row">Total</th><td class="number"><strong>${Pages.points(transcript.total())}</strong> <span class="quiet">of ${Pages.points(transcript.maxTotal())}</span></td><td></td></tr>
</table></div>
@if(visit.isInstructor())
<div class="columns">
<form id="details" class="card" method="post" action="${visit.api("/students")}" data-done="The details are saved.">@template.service.csrf(visit)<input type="hidden" name="student" value="${student.key()}">
  <h2>Details</h2>
  <label>Name <input name="name" value="${student.name()}" required></label>
  <label>Id in the LMS <input name="id" value="${student.platformId()}"></label>
  <label>Student number <input name="sisId" value="${student.sisId()}"></label>
  <label>Login <input name="login" value="${student.login()}"></label>
  <label>Address <input name="email" value="${student.email()}"></label>
  <button>Save</button>
</form>
<section class="card">
  <h2>Access</h2>
  <form id="access" class="row" method="post" action="${visit.api("/tokens")}" data-stay data-done="That was done.">@template.service.csrf(visit)<input type="hidden" name="student" value="${student.key()}">
    @if(student.dropped())<button formaction="${visit.api("/students/restore")}">Restore</button>
    @else<button>Issue a token</button>
    <button formaction="${visit.api("/tokens/revoke")}" data-confirm="All their tokens and links will stop working. Go on?">Revoke all tokens</button>
    <button formaction="${visit.api("/students/drop")}" data-confirm="They will be shut out and leave the gradebook. Their work is kept. Drop them?">Drop</button>@endif
  </form>
  @if(!others.isEmpty())
  <h2>Merge</h2>
  <p>If this is a second record of one person, give all that it has to the other.</p>
  <form id="merge" class="row" method="post" action="${visit.api("/students/merge")}" data-done="The two are one student now." data-confirm="A merge cannot be undone. Are they one person?">@template.service.csrf(visit)
    <input type="hidden" name="student" value="${student.key()}">@template.service.part.chooseStudent(others, "into", "Merge into") <button class="danger">Merge</button></form>
  @endif
</section>
</div>
@endif
