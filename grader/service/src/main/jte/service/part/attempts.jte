@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.site.AttemptLine
@param Visit visit
@param List<AttemptLine> attempts
@param String current = ""
<div class="scroll"><table class="full">
  <thead><tr><th>Attempt</th><th>Result</th><th class="number">Points</th></tr></thead>
  @for(AttemptLine line : attempts)
  !{var attempt = line.attempt();}
  <tr><td><a href="${visit.page("/submissions/" + attempt.id())}" aria-current="${attempt.id().equals(current) ? "page" : null}">Attempt ${line.number()}</a>
    @if(line.counts())<span class="badge own">counts</span>@endif<br><small>${visit.when(attempt.received())}</small></td>
  <td>@if(attempt.isAnswered())<span class="${attempt.verdict()}">${attempt.invalid() ? "nothing to grade" : attempt.verdict()}</span>@endif
    @if(attempt.provisional())<span class="quiet">so far; the full run is</span>@endif
    @if(!attempt.isFinal())@template.service.part.progress(visit, line)@endif</td>
  <td class="number">@if(attempt.isAnswered() && attempt.score() != null)${Pages.points(attempt.score())} of ${Pages.points(attempt.maxScore())}@endif</td></tr>
  @endfor
</table></div>
