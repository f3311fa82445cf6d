@import lockmark.service.course.Assignments
@import lockmark.service.http.Visit
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@param Assignments.Summary assignment
!{String base = "/assignments/" + policy.id();}
<div class="heading">
  <h1>${assignment.title()} @template.service.part.state(visit, policy)</h1>
  @if(visit.isInstructor() && policy.published())
  <form id="release" method="post" action="${visit.api(base + "/release")}" data-stay data-done="${policy.released() ? "The grades are held back again." : "The grades are released."}"
      data-confirm="${policy.released() ? "What students have seen, and what the LMS has, stays with them. Hold the grades back?" : "Students will see hidden results and comments, and the grades go to the LMS. Release them?"}">@template.service.csrf(visit)
    <input type="hidden" name="released" value="${String.valueOf(!policy.released())}"><button>${policy.released() ? "Hold the grades back" : "Release the grades"}</button></form>
  @endif
</div>
<p class="lead">@if(policy.deadline() == null)No deadline@else Due ${visit.when(policy.deadline())} <span class="quiet">(${visit.fromNow(policy.deadline())})</span>@endif</p>
<nav class="tabs" aria-label="Assignment">
  <a href="${visit.page(base)}" aria-current="${visit.current(base)}">Class</a>
  <a href="${visit.page(base + "/handout")}" aria-current="${visit.current(base + "/handout")}">Handout</a>
  <a href="${visit.page(base + "/export")}" aria-current="${visit.current(base + "/export")}">Downloads</a>
  @if(visit.isInstructor())<a href="${visit.page(base + "/settings")}" aria-current="${visit.current(base + "/settings")}">Settings</a>@endif
  <a href="${visit.page("/history", "assignment", policy.id())}">History</a>
</nav>
@if(assignment.problem() != null)
<section class="note bad"><h2>This assignment cannot be read</h2>
<p>${assignment.problem()}</p>
<p>The grades are kept, and so is new work. Nothing is graded until you publish a corrected archive.</p></section>
@elseif(assignment.slip() != null)
<section class="note"><h2>This assignment has a slip</h2>
<p>${assignment.slip()}</p>
<p>It is passed over, as it was when you published the archive, and grading goes on as before. Correcting it may change the points.</p></section>
@endif
