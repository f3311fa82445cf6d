@import java.util.Optional
@import lockmark.service.http.Visit
@import lockmark.service.lti.Delivery
@import lockmark.service.lti.Passback
@import lockmark.service.store.LmsTables
@param Visit visit
@param Optional<LmsTables.Tie> tie
@param Optional<Passback.Survey> survey
<h1>LMS</h1>
@if(tie.isEmpty())
<section class="card">
  <h2>This course is not connected</h2>
  <p>Once it is, students sign in from Moodle, Canvas or another LMS, and their grades go back there.</p>
  <ol>
    <li>@if(visit.caller().isOwner())<a href="/server">Register the LMS on this server</a>.@else Ask whoever runs this server to register the LMS.@endif That is done once for all courses.</li>
    <li>In your course in the LMS, add Lockmark as an external tool, and open it.</li>
    <li>Lockmark then asks for an instructor's token of this course.</li>
  </ol>
</section>
@else
<p class="lead">Connected to ${tie.get().title()}.</p>
<section class="card">
  <h2>Grades</h2>
  <p>An assignment's grades are sent once they are released, and again whenever they change. What does not arrive is tried again until it does.</p>
  @if(survey.isEmpty())<p class="quiet">Lockmark is going through them now. Load this page again in a moment.</p>
  @else
  <div class="scroll"><table class="full" id="deliveries">
    <thead><tr><th>Assignment</th><th>In the LMS</th></tr></thead>
    @for(Delivery delivery : survey.get().assignments())
    <tr><td><a href="${visit.page("/assignments/" + delivery.assignment())}">${delivery.assignment()}</a></td><td class="promise">
      @if(!delivery.released())<span class="quiet">Held until the grades are released</span>
      @elseif(delivery.problem() != null)<span class="fail">${Visit.sentence(delivery.problem())}</span>
      @else<span class="badge pass">${delivery.arrived()} arrived</span>
        @if(delivery.waiting() > 0)<span class="badge">${delivery.waiting()} waiting</span>@endif
        @if(!delivery.undelivered().isEmpty())
        <details open="${delivery.undelivered().size() <= 10}"><summary class="fail">${delivery.undelivered().size()} not arrived</summary>
          <ul>@for(var one : delivery.undelivered())<li><a href="${visit.page("/student", "key", one.student())}">${one.student()}</a>: ${one.problem()}</li>@endfor</ul></details>
        @endif
      @endif</td></tr>
    @endfor
  </table></div>
  <p class="quiet">As of ${visit.when(survey.get().madeAt())}.</p>
  @endif
  <form method="post" action="${visit.api("/lms/send")}" data-done="Lockmark is trying now. Load this page again in a moment.">@template.service.csrf(visit)<button>Try again now</button></form>
</section>
@if(visit.isInstructor())
<div class="columns">
<form id="sync" class="card" method="post" action="${visit.api("/lms/roster")}">@template.service.csrf(visit)
  <h2>Roster</h2>
  <p>Students are added when they first open Lockmark. Read the roster to add the others too.</p>
  <label class="check"><input type="checkbox" name="dropUnlisted" value="true"> Drop those who have left. Their work is kept.</label>
  <button>Read the roster</button>
</form>
<form class="card" method="post" action="${visit.api("/lms/disconnect")}" data-done="The course is disconnected." data-confirm="Nobody can sign in from the LMS afterwards, and Lockmark forgets who is who there. Disconnect?">@template.service.csrf(visit)
  <h2>Disconnect</h2>
  <p>Students, their work and the grades in the LMS are kept.</p>
  <button class="danger">Disconnect</button>
</form>
</div>
@endif
@endif
