@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.store.Comments
@param Visit visit
@param Comments.Comment comment
@param String attempt
@param boolean placed
<div class="comment">
  <p><strong>${comment.author()}</strong>
  @if(!placed && comment.line() != null)<span class="quiet">on ${comment.file()}, line ${comment.line()}</span>@endif
  @if(comment.points() != 0)<span class="badge ${comment.points() < 0 ? "fail" : "pass"}">${comment.points() < 0 ? "−" : "+"}${Pages.points(Math.abs(comment.points()))}</span>@endif</p>
  <p class="prose">${comment.text()}</p>
  @if(visit.isStaff())
  <form method="post" action="${visit.api("/submissions/" + attempt + "/comments/remove")}" data-stay data-done="The comment is removed." data-confirm="Remove this comment, and its points?">@template.service.csrf(visit)
    <input type="hidden" name="comment" value="${comment.id()}"><button class="link">Remove the comment</button></form>
  @endif
</div>
