@param java.util.List<lockmark.assignment.Assignment> published
@param boolean instructor
@param lockmark.service.course.Course course
@param String csrf
<h1>Assignments</h1>
@if(published.isEmpty())<p class="quiet">None has been published yet.</p>@endif
<ul>@for(var assignment : published)<li><a href="/assignments/${assignment.id()}">${assignment.title()}</a></li>@endfor</ul>
@if(instructor)
<form id="publish" method="post" action="/api/assignments" enctype="multipart/form-data"><input type="hidden" name="csrf" value="${csrf}">
  <label>Id <input name="id" required></label> <label>Archive, if it is your own <input type="file" name="file"></label> <button>Publish</button></form>
<h2>Students</h2>
<form id="roster" method="post" action="/api/roster" enctype="multipart/form-data"><input type="hidden" name="csrf" value="${csrf}">
  <label>Roster <input type="file" name="file" required></label> <button>Import</button></form>
<div class="scroll"><table>
@for(var member : course.people().students())
  <tr><td>${member.name()}</td><td class="quiet">${member.student()}</td><td>
  <form class="tokens" method="post" action="/api/tokens"><input type="hidden" name="csrf" value="${csrf}"><input type="hidden" name="student" value="${member.student()}">
    <button>Issue a token</button> <button formaction="/api/tokens/revoke">Revoke all</button></form></td></tr>
@endfor
</table></div>
<h2>Queue and runners</h2>
<p>@for(var count : course.submissions().countsByStatus().entrySet())<span class="badge">${count.getValue()} ${count.getKey()}</span> @endfor</p>
<ul>@for(var runner : course.runners().alive())<li>${runner.name()}: ${runner.cores()} cores, ${runner.isolation()}</li>@endfor</ul>
@endif
