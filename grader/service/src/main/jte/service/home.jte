@param java.util.List<lockmark.service.course.Assignments.Summary> published
<h1>Assignments</h1>
@if(published.isEmpty())<p class="quiet">None has been published yet.</p>@endif
<ul>@for(var assignment : published)<li><a href="/assignments/${assignment.id()}">${assignment.title()}</a> <span class="quiet">${assignment.id()}</span>@if(assignment.problem() != null) <span class="badge error">cannot be graded now</span>@endif</li>@endfor</ul>
