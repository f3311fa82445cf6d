@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.api.ExtensionRow
@import lockmark.service.api.OverrideRow
@import lockmark.service.course.Assignments
@import lockmark.service.course.Gradebook
@import lockmark.service.http.Visit
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@param Assignments.Summary assignment
@param Gradebook gradebook
@param String dashboard
@param List<ExtensionRow> extensions
@param List<OverrideRow> overrides
@param boolean oneCore
@template.service.assignment.tabs(visit, policy, assignment)
!{String api = visit.api("/assignments/" + policy.id());}
!{var students = gradebook.rows().stream().map(Gradebook.Row::student).toList();}
!{long leftOut = gradebook.rows().stream().filter(row -> !row.isSafeToExport()).count();}
@if(oneCore)<p class="note">No runner has two cores, so the stress and contention stages do not run, and their points are given. Regrade once there is one.</p>@endif
@if(leftOut > 0 || !gradebook.notes().isEmpty())
<details class="note" open="${gradebook.notes().size() <= 5}"><summary>Grades that may still change</summary>
<ul>
  @for(var note : gradebook.notes().entrySet())<li>${note.getValue().size() == 1 ? note.getValue().get(0).describe() : Visit.count(note.getValue().size(), "student")}: ${note.getKey()}</li>@endfor
  @if(leftOut > 0)<li>Not settled, and so left out of what goes to an LMS: ${leftOut}</li>@endif
</ul></details>
@endif
@template.service.staff.notChecked(assignment.notChecked())
<p>@if(gradebook.rows().stream().anyMatch(row -> row.standing().counted() != null))<a class="button primary" href="${visit.page("/assignments/" + policy.id() + "/review")}">Read the attempts in turn</a> @endif
<a href="#extensions">Extensions</a> <a href="#overrides">Overrides</a></p>
<div class="class">$unsafe{dashboard}</div>
<div class="columns">
<section id="extensions" class="card">
  <h2>Extensions</h2>
  @if(!extensions.isEmpty())<div class="scroll tall"><table class="full">
  <thead><tr><th>Student</th><th>Deadline</th><td></td></tr></thead>
  @for(var extension : extensions)
    <tr><td>${extension.name()}</td><td>${extension.deadline()}@if(!extension.inEffect()) <span class="quiet">(no effect: the class has as long)</span>@endif</td>
    <td class="number"><form method="post" action="${api}/extensions" data-done="The extension is removed." data-confirm="Remove the extension of ${extension.name()}?">@template.service.csrf(visit)<input type="hidden" name="student" value="${extension.student()}"><button aria-label="Remove the extension of ${extension.name()}">Remove</button></form></td></tr>
  @endfor
  </table></div>@endif
  <form id="extend" method="post" action="${api}/extensions" data-done="The extension is saved.">@template.service.csrf(visit)
    @template.service.part.chooseStudent(students, "student", "Student")
    @template.service.part.moment(visit, "deadline", "Their deadline", null, "", true)
    <button>Extend</button></form>
</section>
<section id="overrides" class="card">
  <h2>Overrides</h2>
  @if(!overrides.isEmpty())<div class="scroll tall"><table class="full">
  <thead><tr><th>Student</th><th>Score</th><td></td></tr></thead>
  @for(var override : overrides)
    <tr><td>${override.name()}</td><td>${Pages.points(override.score())}@if(override.aboveMaximum()) <span class="inconclusive">(above the maximum)</span>@endif <span class="quiet">${override.comment()}</span></td>
    <td class="number"><form method="post" action="${api}/overrides" data-done="The override is removed." data-confirm="Remove the override of ${override.name()}?">@template.service.csrf(visit)<input type="hidden" name="student" value="${override.student()}"><button aria-label="Remove the override of ${override.name()}">Remove</button></form></td></tr>
  @endfor
  </table></div>@endif
  <form id="override" method="post" action="${api}/overrides" data-done="The override is saved.">@template.service.csrf(visit)
    @template.service.part.chooseStudent(students, "student", "Student")
    <label>Score <input name="score" inputmode="decimal" required><small>The student sees it at once, and the comment when the grades are released.</small></label>
    <label>Comment <input name="comment"></label> <button>Override</button></form>
</section>
</div>
@if(visit.isInstructor())
<details class="card"><summary>Hand in for a student</summary>
<form id="upload" class="row" method="post" action="${api}/submissions" enctype="multipart/form-data">@template.service.csrf(visit)
  @template.service.part.chooseStudent(students, "student", "Student")
  <label>Their files <input type="file" name="file" multiple required></label> <button>Hand in</button></form>
</details>
@endif
