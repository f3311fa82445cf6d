@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.course.Assignments
@param String ticket
@param List<Assignments.Summary> assignments
<h1>Choose an assignment</h1>
@if(assignments.isEmpty())<p class="card">This course has none yet. Add one in Lockmark, and then come back here.</p>
@else
<form class="card" method="post" action="/lti/link" data-plain><input type="hidden" name="ticket" value="${ticket}">
  <fieldset><legend>The LMS gets a link to it, and a column for its grades</legend>
  @for(var one : assignments)<label class="check"><input type="radio" name="assignment" value="${one.id()}" required> ${one.title()} <span class="quiet">${Pages.points(one.maxScore())} points</span></label>@endfor
  </fieldset>
  <button class="primary">Add to the LMS</button>
</form>
@endif
