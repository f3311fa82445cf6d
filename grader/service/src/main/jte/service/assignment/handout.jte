@import lockmark.service.course.Assignments
@import lockmark.service.http.Visit
@import lockmark.service.site.Handout
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@param Assignments.Summary assignment
@param Handout handout
@template.service.assignment.tabs(visit, policy, assignment)
<section class="card handout">
@if(handout.hasStarter())<p><a class="button" href="${visit.api("/assignments/" + policy.id() + "/starter.zip")}">Download the starter</a></p>@endif
@if(handout.html().isEmpty())<p class="quiet">This assignment has no handout.</p>@else$unsafe{handout.html()}@endif
</section>
