@import lockmark.service.course.Assignments
@import lockmark.service.http.Visit
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@param Assignments.Summary assignment
@template.service.assignment.tabs(visit, policy, assignment)
!{String api = visit.api("/assignments/" + policy.id());}
<div class="columns">
<section class="card">
  <h2>Grades</h2>
  <p>Every student's score, with the notes on it.</p>
  <p><a class="button" href="${api}/gradebook">Download the grades</a></p>
</section>
<section class="card">
  <h2>Sources</h2>
  <p>The attempt that counts, in a folder for each student, as JPlag and MOSS take them.</p>
  <p><a class="button" href="${api}/sources.zip">Download the sources</a></p>
</section>
<form id="canvas" class="card" method="get" action="${api}/gradebook" data-download><input type="hidden" name="format" value="canvas">
  <h2>An import for Canvas</h2>
  <label>The assignment's title or id in Canvas <input name="column"><small>Leave it empty for a new column.</small></label>
  <label>Its points there <input name="points" inputmode="decimal"><small>Only if they differ from Lockmark's.</small></label>
  <button>Download for Canvas</button>
</form>
<form id="worksheet" class="card" method="post" action="${api}/gradebook" enctype="multipart/form-data">@template.service.csrf(visit)
  <h2>An import for Moodle</h2>
  <label>The grading worksheet from Moodle <input type="file" name="file" required></label>
  <label class="check"><input type="checkbox" name="force" value="true"> Force it, even if some grades do not fit</label>
  <button>Fill it in</button>
  <p>Without a worksheet, take <a href="${api}/gradebook?format=moodle">a file for Moodle's gradebook</a>.</p>
</form>
</div>
<p class="quiet">The files for Canvas and Moodle leave out the students whose grade is not settled. The class's page says how many they are.</p>
