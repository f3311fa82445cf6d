@import java.util.List
@param List<lockmark.service.course.Assignments.Summary> published
@param String timeZone
@param List<lockmark.service.store.Member> students
@param boolean diskFull
@param java.util.Map<String, Long> counts
@param List<lockmark.service.store.Runners.Seen> runners
@param String csrf
@if(diskFull)<p class="finding">The service's disk is full. Uploads are refused until there is room.</p>@endif
@template.service.home(published)
<form id="publish" method="post" action="/api/assignments" enctype="multipart/form-data">@template.service.csrf(csrf)
  <label>Id <input name="id" required></label> <label>Archive, if it is your own <input type="file" name="file"></label> <button>Publish</button></form>
<h2>Time zone</h2>
<p class="quiet">@if(timeZone.isEmpty())The course has none yet. Until it has, times are shown in UTC, and a deadline needs its offset.@else Times are in ${timeZone}, and late days are counted by its clock.@endif</p>
<form id="zone" method="post" action="/api/course">@template.service.csrf(csrf)
  <label>The course's time zone <input name="timeZone" value="${timeZone}" placeholder="Europe/Berlin" required></label> <button>Set</button></form>
<h2>Students</h2>
<form id="roster" method="post" action="/api/roster" enctype="multipart/form-data">@template.service.csrf(csrf)
  <label>Roster <input type="file" name="file" required></label> <button name="preview" value="true">Preview</button> <button>Import</button></form>
@if(!students.isEmpty())
<div class="scroll"><table>
  <thead><tr><th>name</th><th>key</th><th>id, login and address</th><th></th></tr></thead>
@for(var student : students)
  <tr><td>${student.name()}@if(student.dropped()) <span class="badge quiet">dropped</span>@endif</td><td class="quiet">${student.key()}</td>
  <td class="quiet">${String.join(", ", student.identifiers().distinct().toList())}</td><td>
  <form class="tokens" method="post" action="/api/tokens">@template.service.csrf(csrf)<input type="hidden" name="student" value="${student.key()}">
    @if(student.dropped())<button formaction="/api/students/restore">Restore</button>
    @else<button>Issue a token</button> <button formaction="/api/tokens/revoke">Revoke all</button> <button formaction="/api/students/drop">Drop</button>@endif
  </form></td></tr>
@endfor
</table></div>
@template.service.students(students)
<form id="merge" method="post" action="/api/students/merge">@template.service.csrf(csrf)
  <label>Merge the student <input name="student" list="keys" required></label> <label>into <input name="into" list="keys" required></label>
  <label><input type="checkbox" required> They are one person. This cannot be undone.</label> <button>Merge</button></form>
@endif
<h2>Queue and runners</h2>
<p>@for(var count : counts.entrySet())<span class="badge">${count.getValue()} ${count.getKey()}</span> @endfor</p>
<ul>@for(var runner : runners)<li>${runner.name()}: ${runner.cores()} cores, ${runner.isolation()}</li>@endfor</ul>
