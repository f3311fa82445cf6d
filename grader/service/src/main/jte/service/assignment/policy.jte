@import lockmark.pages.Pages
@import lockmark.service.course.Assignments
@import lockmark.service.http.Visit
@import lockmark.service.store.Policy
@param Visit visit
@param Policy policy
@param Assignments.Summary assignment
@template.service.assignment.tabs(visit, policy, assignment)
<form id="policy" class="card" method="post" action="${visit.api("/assignments")}" data-stay data-done="The settings are saved.">@template.service.csrf(visit)<input type="hidden" name="id" value="${policy.id()}">
<div class="columns">
  <fieldset><legend>Dates</legend>
    <label>Who sees it <select name="draft"><option value="false">Students: it is published</option><option value="true" selected="${!policy.published()}">Only staff: it is a draft</option></select></label>
    @template.service.part.moment(visit, "opens", "Opens", policy.opens(), "Until then, students see only its title and dates. Empty for at once.")
    @template.service.part.moment(visit, "deadline", "Deadline", policy.deadline(), "Empty for none.")
    @template.service.part.moment(visit, "closes", "Closes", policy.closes(), "Nothing is taken after this, except within an extension. Empty for never.")
  </fieldset>
  <fieldset><legend>What counts</legend>
    <div class="row">
    <label>% lost each day late <input name="penaltyPerDay" size="6" inputmode="decimal" value="${Pages.points(policy.penaltyPerDay())}" required></label>
    <label>% lost at most <input name="penaltyCap" size="6" inputmode="decimal" value="${Pages.points(policy.penaltyCap())}" required></label>
    </div>
    <label>Attempts allowed <input type="number" name="maxAttempts" min="1" value="${policy.maxAttempts()}"><small>Empty for no limit.</small></label>
    <label>The attempt that counts <select name="attempt"><option value="last">The last</option><option value="best" selected="${policy.best()}">The best</option></select></label>
    <label>The stages that count <select name="stages" data-confirm="Other stages mean that every submission is graded again. Go on?"><option value="all">All</option><option value="quick" selected="${policy.quick()}">All but stress and contention</option></select></label>
  </fieldset>
</div>
<button class="primary">Save</button>
</form>
<div class="columns">
<form id="replace" class="card" method="post" action="${visit.api("/assignments")}" enctype="multipart/form-data" data-stay data-done="The assignment is replaced." data-confirm="Every submission will be graded again, and its report replaced. Go on?">@template.service.csrf(visit)
  <h2>Replace its files</h2>
  <input type="hidden" name="id" value="${policy.id()}">
  <label>An archive of your own folder for it <input type="file" name="file" required></label> <button>Replace and regrade</button>
</form>
<form id="regrade" class="card" method="post" action="${visit.api("/assignments/" + policy.id() + "/regrade")}" data-done="The regrade has begun." data-confirm="Every report will be replaced. Regrade the whole class?">@template.service.csrf(visit)
  <h2>Regrade</h2>
  <p>Every submission is graded again, behind new work. Comments and overrides are kept.</p>
  <button>Regrade everything</button>
</form>
</div>
