@import java.util.List
@import java.util.Optional
@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.site.AttemptLine
@import lockmark.service.site.AttemptPages
@import lockmark.service.site.SourceView
@import lockmark.service.store.Comments
@import lockmark.service.store.Member
@param Visit visit
@param String title
@param Member student
@param AttemptLine line
@param List<AttemptLine> attempts
@param String report
@param double credit
@param List<SourceView> sources
@param List<Comments.Comment> comments
@param Optional<AttemptPages.Review> review
!{var attempt = line.attempt();}
!{String base = "/assignments/" + attempt.assignment();}
<p><a href="${visit.page(base)}">${title}</a></p>
<div class="heading">
  <h1>${student.describe()}, attempt ${line.number()} @if(line.counts())<span class="badge own">counts</span>@endif</h1>
  @if(review.isPresent())
  <nav aria-label="Students">
    @if(review.get().previous() != null)<a class="button" rel="prev" href="${visit.page(base + "/review", "student", review.get().previous().key())}">Previous student</a>@endif
    @if(review.get().next() != null)<a class="button primary" rel="next" href="${visit.page(base + "/review", "student", review.get().next().key())}">Next student</a>@endif
  </nav>
  @endif
</div>
<p class="quiet">Handed in ${visit.when(attempt.received())}. <a href="${visit.api("/submissions/" + attempt.id() + "/file")}">Download it</a></p>
@if(review.isPresent())@template.service.attempt.review(visit, review.get())@endif
@if(attempts.size() > 1)
<details class="card"><summary>All ${attempts.size()} attempts, and what changed between them</summary>
  @template.service.part.attempts(visit, attempts, attempt.id())
  <form id="compare" class="row" method="get" action="${visit.page("/submissions/" + attempt.id() + "/compare")}">
    <label>Compare this one with <select name="with">@for(var other : attempts)@if(other.number() != line.number())<option value="${other.attempt().id()}" selected="${other.number() == line.number() - 1}">Attempt ${other.number()}</option>@endif@endfor</select></label>
    <button>Compare</button></form>
</details>
@endif
<div class="beside">
<div class="card report">
  @if(report.isEmpty())<h2>Report</h2><p>This attempt is stored, and is @template.service.part.progress(visit, line). This page will show its report.</p>
  @else
  @if(attempt.provisional())<p class="note">This is the quick report. The stress and contention stages count too, and may lower the score. The full run is @template.service.part.progress(visit, line).</p>@endif
  @if(attempt.invalid())<p class="note">There is nothing to grade in this upload, so it does not replace any other attempt.</p>@endif
  @if(credit > 0)<p class="note">${Pages.points(credit)} of these points are partial credit, since one small edit makes the quick check pass.</p>@endif
  $unsafe{report}
  @endif
</div>
<section class="card">
  <h2>Source@if(!comments.isEmpty()), with ${Visit.count(comments.size(), "comment")}@endif</h2>
  @if(review.isPresent())@template.service.staff.notChecked(review.get().notChecked())@endif
  @for(var comment : comments)@if(comment.line() == null)@template.service.part.comment(visit, comment, attempt.id(), true)@endif@endfor
  @if(review.isPresent())
  <details id="commenting"><summary>Add a comment, or click a line's number</summary>
  <form id="comment" class="comment" method="post" action="${visit.api("/submissions/" + attempt.id() + "/comments")}" data-stay data-done="The comment is saved.">@template.service.csrf(visit)
    <label>Comment <textarea name="text" rows="2" maxlength="5000" required></textarea><small>The student sees it, and its points, once the grades are released.</small></label>
    <div class="row">
      @if(!sources.isEmpty())
      <label hidden="${sources.size() == 1}">File <select name="path">@for(var source : sources)<option value="${source.path()}">${source.path()}</option>@endfor</select></label>
      <label>Line <input type="number" name="line" min="1" class="short"></label>
      @endif
      <label>Points, such as -5 <input name="points" class="short"></label> <button class="primary">Save the comment</button>
    </div>
  </form>
  </details>
  @endif
  @for(var source : sources)
  <h3>${source.path()}</h3>
  <div class="code" data-path="${source.path()}">
    @for(int number = 1; number <= source.lines().size(); number++)<div class="line${source.flagged().contains(number) ? " current" : ""}"><span>${number}</span><code>${source.lines().get(number - 1)}</code></div>@for(var comment : source.commentsOn(number))@template.service.part.comment(visit, comment, attempt.id(), true)@endfor@endfor
    @if(source.leftOut() > 0)<p class="quiet">${Visit.count(source.leftOut(), "more line")} can be read in the download.</p>
    @for(var comment : source.commentsOn(source.lines().size() + 1))@template.service.part.comment(visit, comment, attempt.id(), false)@endfor@endif
  </div>
  @endfor
  @if(sources.isEmpty())<p class="quiet">This upload has no Java file that can be read.</p>@endif
</section>
</div>
