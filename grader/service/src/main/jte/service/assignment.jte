@import lockmark.pages.Pages
@param lockmark.service.store.Policies.Policy policy
@param String deadline
@param String handout
@param String dashboard
@param java.util.List<lockmark.service.web.AttemptRow> attempts
@param String csrf
!{String api = "/api/assignments/" + policy.id();}
@if(dashboard.isEmpty())
$unsafe{handout}
<h2>Hand in</h2>
<p>Deadline: ${deadline}. Your ${policy.best() ? "best" : "last"} attempt counts.
@if(policy.penaltyPerDay() > 0)Each day late costs ${Pages.points(policy.penaltyPerDay())}%, up to ${Pages.points(policy.penaltyCap())}%.@endif</p>
<form id="upload" method="post" action="${api}/submissions" enctype="multipart/form-data"><input type="hidden" name="csrf" value="${csrf}">
  <label>A .java file or an archive <input type="file" name="file" required></label>
  <label><input type="checkbox" name="quick" value="true"> quick</label> <button>Hand in</button></form>
@else
$unsafe{dashboard}
<h2>Marking</h2>
<p>Download the <a href="${api}/gradebook">gradebook</a>, or an import for <a href="${api}/gradebook?format=canvas">Canvas</a> or <a href="${api}/gradebook?format=moodle">Moodle</a>.</p>
<form method="post" action="/api/assignments"><input type="hidden" name="csrf" value="${csrf}"><input type="hidden" name="id" value="${policy.id()}">
  <label>Deadline <input name="deadline" value="${deadline}" title="such as 2027-03-01T23:59+01:00"></label>
  <label>% a day late <input name="penaltyPerDay" size="4" value="${Pages.points(policy.penaltyPerDay())}"></label>
  <label>at most % <input name="penaltyCap" size="4" value="${Pages.points(policy.penaltyCap())}"></label>
  <label>Attempt <select name="attempt"><option>last</option><option selected="${policy.best()}">best</option></select></label> <button>Save</button></form>
<form method="post" action="${api}/extensions"><input type="hidden" name="csrf" value="${csrf}">
  <label>Student's id <input name="student" required></label> <label>Their deadline <input name="deadline" placeholder="2027-03-01T23:59+01:00"></label> <button>Extend</button></form>
<form id="override" method="post" action="${api}/overrides"><input type="hidden" name="csrf" value="${csrf}">
  <label>Student's id <input name="student" required></label> <label>Score <input name="score" size="4"></label> <label>Comment <input name="comment"></label> <button>Override</button></form>
<form method="post" action="${api}/regrade"><input type="hidden" name="csrf" value="${csrf}"><button>Regrade everything</button></form>
@endif
<h2>Attempts</h2>
<div class="scroll tall"><table>
@for(var attempt : attempts)
  <tr><td><a href="/submissions/${attempt.id()}">${attempt.received()}</a></td><td>${attempt.student()}</td><td>${attempt.status()}</td><td class="${attempt.verdict()}">${attempt.verdict()}</td><td class="number">${Pages.points(attempt.score())}</td></tr>
@endfor
</table></div>
