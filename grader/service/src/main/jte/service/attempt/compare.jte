@import java.util.List
@import lockmark.pages.Pages
@import lockmark.service.http.Visit
@import lockmark.service.site.FileDiff
@import lockmark.service.store.Attempt
@import lockmark.service.store.Member
@param Visit visit
@param List<Attempt> both
@param List<Member> students
@param List<FileDiff> diffs
<h1>Two attempts</h1>
<div class="columns">
@for(int i = 0; i < 2; i++)
!{Attempt attempt = both.get(i);}
<section class="card">
  <h2>${i == 0 ? "− The older" : "+ The newer"}</h2>
  <p><a href="${visit.page("/submissions/" + attempt.id())}">${students.get(i).name()}, ${visit.when(attempt.received())}</a></p>
  @if(attempt.isAnswered())<p><span class="badge ${attempt.verdict()}">${attempt.verdict()}</span> ${Pages.points(attempt.score())} of ${Pages.points(attempt.maxScore())}</p>@endif
</section>
@endfor
</div>
@if(diffs.isEmpty())<p class="card">Their Java files are the same.</p>@endif
@for(FileDiff diff : diffs)
<section class="card">
  <h2>${diff.path()}</h2>
  @if(diff.lines().isEmpty())<p class="quiet">This file has changed, but is too long to compare here.</p>@endif
  <div class="code">@for(var line : diff.lines())
    @if(line.change().equals("gap"))<p class="quiet">${line.text()}</p>
    @else<div class="line ${line.change()}"><span>${line.number()}</span><code>${line.change().equals("added") ? "+" : line.change().equals("removed") ? "−" : " "} ${line.text()}</code></div>@endif
  @endfor</div>
</section>
@endfor
