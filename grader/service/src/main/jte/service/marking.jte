@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.course.Gradebook
@import lockmark.service.web.*
@param lockmark.service.store.Policy policy
@param String deadline
@param Gradebook gradebook
@param String dashboard
@param List<ExtensionRow> extensions
@param List<OverrideRow> overrides
@param List<AttemptRow> attempts
@param String csrf
!{String api = "/api/assignments/" + policy.id();}
!{List<Gradebook.Row> noted = gradebook.rows().stream().filter(row -> !row.note().isEmpty()).toList();}
!{long leftOut = gradebook.rows().stream().filter(row -> !row.isSafeToExport()).count();}
@if(gradebook.assignment().problem() != null)
<section class="finding"><h2>This assignment cannot be read</h2>
<p>${gradebook.assignment().problem()}</p>
<p>The grades are kept, and so is new work. Nothing is graded until you publish a corrected archive.</p></section>
@endif
@if(!noted.isEmpty())
<details class="finding warning" open="${noted.size() <= 10}"><summary>Grades that may still change: ${noted.size()}</summary>
<ul>@for(var row : noted)<li>${row.student().describe()}, ${Pages.points(row.score())} of ${Pages.points(row.maxScore())}, ${row.note()}</li>@endfor</ul></details>
@endif
$unsafe{dashboard}
@template.service.students(gradebook.rows().stream().map(Gradebook.Row::student).toList())
<h2>Downloads</h2>
<p>Download the <a href="${api}/gradebook">gradebook</a>, or an import for <a href="${api}/gradebook?format=moodle">Moodle's gradebook</a>.
@if(leftOut > 0)<strong>The files for Canvas and Moodle leave out the students whose grade is not settled: ${leftOut} now.</strong>@endif</p>
<form id="canvas" method="get" action="${api}/gradebook"><input type="hidden" name="format" value="canvas">
  <label>Title or id in Canvas <input name="column" placeholder="optional"></label> <label>Its points <input name="points" size="7" placeholder="optional"></label> <button>Get the import for Canvas</button></form>
<form id="worksheet" method="post" action="${api}/gradebook" enctype="multipart/form-data">@template.service.csrf(csrf)
  <label>Moodle's grading worksheet <input type="file" name="file" required></label>
  <label><input type="checkbox" name="force" value="true"> force: even if some grades do not fit</label> <button>Fill it in</button></form>
<h2>Policy</h2>
<form id="policy" method="post" action="/api/assignments">@template.service.csrf(csrf)<input type="hidden" name="id" value="${policy.id()}">
  <label>Deadline <input name="deadline" size="28" value="${deadline}" title="such as 2027-03-01 23:59, or none" required></label>
  <label>% a day late <input name="penaltyPerDay" size="4" value="${Double.toString(policy.penaltyPerDay()).replaceFirst("[.]0$", "")}"></label>
  <label>at most % <input name="penaltyCap" size="4" value="${Double.toString(policy.penaltyCap()).replaceFirst("[.]0$", "")}"></label>
  <label>Attempt <select name="attempt"><option>last</option><option selected="${policy.best()}">best</option></select></label>
  <label>Stages that count <select name="stages"><option>all</option><option selected="${policy.quick()}">quick</option></select></label> <button>Save</button></form>
<form method="post" action="${api}/regrade">@template.service.csrf(csrf)<button>Regrade everything</button></form>
<h2>Extensions</h2>
<div class="scroll"><table id="extensions">
@for(var extension : extensions)
  <tr><td>${extension.name()}</td><td class="quiet">${extension.student()}</td>
  <td>${extension.deadline()}@if(!extension.inEffect()) <span class="quiet">(no effect: the class has as long)</span>@endif</td>
  <td><form method="post" action="${api}/extensions">@template.service.csrf(csrf)<input type="hidden" name="student" value="${extension.student()}"><button>Remove</button></form></td></tr>
@endfor
</table></div>
<form id="extend" method="post" action="${api}/extensions">@template.service.csrf(csrf)
  <label>Student <input name="student" list="keys" required></label> <label>Their deadline <input name="deadline" placeholder="2027-03-01 23:59" required></label> <button>Extend</button></form>
<h2>Overrides</h2>
<div class="scroll"><table id="overrides">
@for(var override : overrides)
  <tr><td>${override.name()}</td><td class="quiet">${override.student()}</td>
  <td>${Pages.points(override.score())}@if(override.aboveMaximum()) <span class="inconclusive">(above the maximum)</span>@endif</td><td>${override.comment()}</td>
  <td><form method="post" action="${api}/overrides">@template.service.csrf(csrf)<input type="hidden" name="student" value="${override.student()}"><button>Remove</button></form></td></tr>
@endfor
</table></div>
<form id="override" method="post" action="${api}/overrides">@template.service.csrf(csrf)
  <label>Student <input name="student" list="keys" required></label> <label>Score <input name="score" size="4" required></label> <label>Comment <input name="comment"></label> <button>Override</button></form>
<p><a href="/history?assignment=${policy.id()}">This assignment's history</a></p>
@template.service.attempts(attempts)
