@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.site.AttemptPages
@param Visit visit
@param AttemptPages.Review review
!{var row = review.row();}
!{var override = row.standing().override();}
!{String api = visit.api("/assignments/" + review.policy().id());}
!{String key = row.student().key();}
<section class="card">
  <p><span class="figure"><strong>${Pages.points(row.score())}</strong> of ${Pages.points(row.maxScore())}</span> is <a href="${visit.page("/student", "key", key)}">their grade</a>.
    <span class="quiet">@if(override == null && row.standing().counted() != null && row.standing().counted().marks() != 0)Comments change it by ${Pages.points(row.standing().counted().marks())}. @endif@template.service.staff.notes(visit, row)</span></p>
  @for(var request : review.requests())@template.service.part.request(visit, request)@endfor
  <details><summary>Override, extend or regrade</summary>
    <form id="override" class="row" method="post" action="${api}/overrides" data-stay data-done="The override is saved.">@template.service.csrf(visit)<input type="hidden" name="student" value="${key}">
      <label>Score <input name="score" class="short" inputmode="decimal" value="${override == null ? null : Pages.points(override.score())}" required></label>
      <label>Why <input name="comment" value="${row.comment()}"></label> <button>Override</button></form>
    @if(override != null)<form method="post" action="${api}/overrides" data-stay data-done="The override is removed." data-confirm="Remove the override?">@template.service.csrf(visit)<input type="hidden" name="student" value="${key}"><button>Remove the override</button></form>@endif
    <form id="extend" class="row" method="post" action="${api}/extensions" data-stay data-done="The extension is saved.">@template.service.csrf(visit)<input type="hidden" name="student" value="${key}">
      @template.service.part.moment(visit, "deadline", "Their deadline", row.extension(), "", true) <button>Extend</button></form>
    <form id="regrade" method="post" action="${api}/regrade" data-stay data-done="The regrade has begun." data-confirm="All their reports on this assignment will be replaced. Regrade?">@template.service.csrf(visit)
      <input type="hidden" name="student" value="${key}"><button>Regrade this student</button></form>
  </details>
</section>
