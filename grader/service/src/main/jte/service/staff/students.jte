@import lockmark.service.http.Visit
@import lockmark.service.site.StudentList
@param Visit visit
@param StudentList part
<h1>Students</h1>
@if(visit.isInstructor())
<div class="columns">
<form id="roster" class="card" method="post" action="${visit.api("/roster")}" enctype="multipart/form-data">@template.service.csrf(visit)<input type="hidden" name="preview" value="true">
  <h2>Import a roster</h2>
  <label>A CSV or Excel file <input type="file" name="file" required><small>You see what it would change before anything does. With an LMS, <a href="${visit.page("/lms")}">read its roster</a> instead.</small></label>
  <button>Preview</button>
</form>
<form id="links" class="card" method="post" action="${visit.api("/signin-links")}">@template.service.csrf(visit)
  <h2>Sign-in links</h2>
  <p>Without an LMS, send each student their own link. One file has them all, ready for a mail merge.</p>
  <label class="check"><input type="checkbox" name="replace" value="true" data-confirm="Every link that was sent before will stop working. Go on?"> Make the earlier links stop working</label>
  <button>Download the links</button>
</form>
</div>
@endif
@template.service.part.search(visit, part)
@if(!part.students().isEmpty())
<div class="scroll card"><table class="full">
  <thead><tr><th>Name</th><th>Key</th><th>Id, login and address</th></tr></thead>
  @for(var student : part.students())
  <tr><td><a href="${visit.page("/student", "key", student.key())}">${student.name()}</a>@if(student.dropped()) <span class="badge quiet">dropped</span>@endif</td>
  <td>${student.key()}</td><td class="quiet">${String.join(", ", student.identifiers().distinct().toList())}</td></tr>
  @endfor
</table></div>
@endif
@template.service.part.pager(part)
