@import lockmark.pages.Pages
@param lockmark.service.store.Policy policy
@param String deadline
@param boolean extended
@param String handout
@param java.util.List<lockmark.service.web.AttemptRow> attempts
@param String csrf
$unsafe{handout}
<h2>Hand in</h2>
<p>Deadline: ${deadline}@if(extended), with your extension@endif. Your ${policy.attempt()} attempt counts.
@if(policy.penaltyPerDay() > 0)Each day late costs ${Pages.points(policy.penaltyPerDay())}%, up to ${Pages.points(policy.penaltyCap())}%.@endif
@if(policy.deadline() != null)A late attempt never lowers what you earned on time.@endif</p>
<form id="upload" method="post" action="/api/assignments/${policy.id()}/submissions" enctype="multipart/form-data">@template.service.csrf(csrf)
  <label>A .java file or an archive <input type="file" name="file" required></label>
  @if(!policy.quick())<label><input type="checkbox" name="quick" value="true"> a quick report first</label>@endif <button>Hand in</button></form>
@template.service.attempts(attempts)
