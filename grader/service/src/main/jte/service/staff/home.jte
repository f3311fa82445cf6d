@import java.util.List
@import java.util.Map
@import lockmark.service.http.Visit
@import lockmark.service.site.HomePages
@import lockmark.service.store.Runners
@param Visit visit
@param List<HomePages.Overview> assignments
@param int students
@param long requests
@param boolean diskFull
@param Map<String, Long> counts
@param List<Runners.Seen> runners
<div class="heading"><h1>Assignments</h1><a class="button primary" href="${visit.page("/catalog")}">${visit.isInstructor() ? "Add an assignment" : "Browse the catalog"}</a></div>
@if(diskFull)<p class="note bad">The service's disk is full. Uploads are refused until there is room.</p>@endif
@if(runners.isEmpty())<p class="note bad">No runner is alive. Uploads are stored, and wait until there is one.</p>
@elseif(runners.stream().allMatch(runner -> runner.cores() < 2))<p class="note">No runner has two cores, so the stress and contention stages do not run, and their points are given.</p>@endif
@if(requests > 0)<p class="note"><a href="${visit.page("/requests")}">${Visit.count(requests, "regrade request")}</a> ${requests == 1 ? "is" : "are"} waiting for an answer.</p>@endif
@if(visit.isInstructor() && (visit.times().chosen() == null || students == 0 || assignments.isEmpty()))
<section class="card"><h2>To set the course up</h2><ul>
  @if(visit.times().chosen() == null)<li><a href="${visit.page("/settings")}">Give it a title and a time zone</a>. Until then, times are in UTC.</li>@endif
  @if(students == 0)<li><a href="${visit.page("/lms")}">Connect it to your LMS</a>, or <a href="${visit.page("/students")}">import a roster</a>.</li>@endif
  @if(assignments.isEmpty())<li><a href="${visit.page("/catalog")}">Choose an assignment</a>.</li>@endif
</ul></section>
@endif
@for(var one : assignments)
<section class="card split">
  <div>
    <h2><a href="${visit.page("/assignments/" + one.policy().id())}">${one.assignment().title()}</a> @template.service.part.state(visit, one.policy())
      @if(one.assignment().problem() != null)<span class="badge error">cannot be graded now</span>@endif</h2>
    <p>@if(one.policy().deadline() == null)No deadline@else Due ${visit.when(one.policy().deadline())} <span class="quiet">(${visit.fromNow(one.policy().deadline())})</span>@endif</p>
  </div>
  <div><p class="figure"><strong>${one.handedIn()}</strong> of ${students}</p><p class="quiet">have handed in</p></div>
</section>
@endfor
<section class="card">
  <h2>Queue and runners</h2>
  <p>@for(var count : counts.entrySet())<span class="badge">${count.getValue()} ${count.getKey()}</span> @endfor</p>
  <ul class="reasons">@for(var runner : runners)<li>${runner.name()}: ${Visit.count(runner.cores(), "core")}, ${runner.isolation()}</li>@endfor</ul>
</section>
