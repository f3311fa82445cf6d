@import lockmark.assignment.Assignment
@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.site.Handout
@param Visit visit
@param Assignment assignment
@param Handout handout
@param boolean chosen
<p><a href="${visit.page("/catalog")}">Catalog</a> <span class="quiet">/ ${assignment.topic()}</span></p>
<div class="heading"><h1>${assignment.title()}</h1>
@if(chosen)<a class="button" href="${visit.page("/assignments/" + assignment.id())}">Open it in this course</a>
@elseif(visit.isInstructor())
<form id="publish" method="post" action="${visit.api("/assignments")}" data-done="It is a draft until you publish it.">@template.service.csrf(visit)
  <input type="hidden" name="id" value="${assignment.id()}"><input type="hidden" name="draft" value="true"><input type="hidden" name="new" value="true"><button class="primary">Add as a draft</button></form>
@endif</div>
<p>@for(var points : assignment.rubric().points().entrySet())<span class="badge">${points.getKey().toString()} ${Pages.points(points.getValue())}</span> @endfor<span class="quiet">${Pages.points(assignment.maxScore())} points in all</span></p>
<section class="card handout">$unsafe{handout.html()}</section>
