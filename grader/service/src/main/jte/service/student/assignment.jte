@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.course.OwnGrade
@import lockmark.service.http.Visit
@import lockmark.service.site.AttemptLine
@import lockmark.service.site.Handout
@import lockmark.service.store.Comments
@import lockmark.service.store.RegradeRequests
@param Visit visit
@param OwnGrade grade
@param Handout handout
@param List<AttemptLine> attempts
@param List<Comments.Comment> comments
@param List<RegradeRequests.Plea> requests
!{var policy = grade.policy();}
!{String api = visit.api("/assignments/" + policy.id());}
!{var obstacle = grade.obstacle(visit.times(), visit.now());}
<h1>${grade.assignment().title()}</h1>
<p class="lead">@template.service.student.due(visit, grade)</p>
<div class="columns">
<section class="card">
  <h2>Hand in</h2>
  @if(obstacle.isPresent())<p class="note">${Visit.sentence(obstacle.get())}</p>
  @else
  <form id="upload" method="post" action="${api}/submissions" enctype="multipart/form-data" data-stay data-done="Your work is stored."
      data-confirm="${Long.valueOf(1).equals(grade.attemptsLeft()) ? "This is your last attempt. Hand it in?" : null}">@template.service.csrf(visit)
    <label class="drop">Drop your .java files or an archive here, or choose them <input type="file" name="file" multiple required></label>
    <ul class="chosen" aria-live="polite"></ul>
    @if(!policy.quick())<label class="check"><input type="checkbox" name="quick" value="true"> Show me a quick report first</label>@endif
    <button class="primary">Hand in</button>
  </form>
  @endif
  <ul class="reasons">
    <li>Your ${policy.attempt()} attempt counts.<span id="left" data-live>@if(grade.attemptsLeft() != null) You have ${grade.attemptsLeft()} of ${policy.maxAttempts()} left.@endif</span></li>
    @if(policy.deadline() != null)<li>@if(policy.penaltyPerDay() > 0)Each day late costs ${Pages.points(policy.penaltyPerDay())}%, up to ${Pages.points(policy.penaltyCap())}%. @endif A late attempt never lowers what you earned on time.</li>@endif
    @if(grade.closes() != null)<li>Nothing is taken after ${visit.when(grade.closes())}.</li>@endif
  </ul>
  <p>@if(handout.hasStarter())<a class="button" href="${api}/starter.zip">Download the starter</a> @endif@if(!handout.html().isEmpty())<a href="#handout">Read the handout</a>@endif</p>
</section>
<section class="card">
  <h2>Your grade</h2>
  <div id="grade" data-live aria-live="polite">@template.service.student.grade(visit, grade)</div>
  @for(var comment : comments)@template.service.part.comment(visit, comment, "", false)@endfor
  @for(var request : requests)@template.service.part.request(visit, request)@endfor
  @if((!attempts.isEmpty() || grade.row().standing().override() != null) && requests.stream().allMatch(request -> request.answer() != null))
  <details><summary>Ask for a regrade</summary>
    <form id="request" method="post" action="${api}/regrade-requests" data-done="Staff have your request.">@template.service.csrf(visit)
      <label>What should staff look at again? <textarea name="reason" rows="3" maxlength="5000" required></textarea></label> <button>Send the request</button></form>
  </details>
  @endif
</section>
</div>
<section class="card">
  <h2>Attempts</h2>
  <div id="attempts" data-live>@if(attempts.isEmpty())<p class="quiet">There are none yet.</p>@else@template.service.part.attempts(visit, attempts)@endif</div>
</section>
@if(!handout.html().isEmpty())<section id="handout" class="card handout"><h2>Handout</h2>$unsafe{handout.html()}</section>@endif
