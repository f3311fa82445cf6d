@import lockmark.service.http.Visit
@import lockmark.service.store.RegradeRequests
@param Visit visit
@param RegradeRequests.Plea request
<div class="comment">
  <p><strong>${request.name()}</strong> <span class="quiet">asked on ${visit.when(request.askedAt())}</span></p>
  <p class="prose">${request.reason()}</p>
  @if(request.answer() != null)<p><strong>The answer</strong></p><p class="prose">${request.answer()}</p>
  @elseif(visit.isStaff())
  <form method="post" action="${visit.api("/regrade-requests/answer")}" data-stay data-done="The request is answered.">@template.service.csrf(visit)<input type="hidden" name="request" value="${request.id()}">
    <label>Your answer <textarea name="answer" rows="2" maxlength="5000" required></textarea><small>The student sees it at once, and it cannot be changed.</small></label> <button>Answer</button></form>
  @else<p class="quiet">Staff have not answered yet.</p>@endif
</div>
