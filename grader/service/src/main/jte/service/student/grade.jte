@import lockmark.pages.Pages
@import lockmark.service.course.Gradebook
@import lockmark.service.course.OwnGrade
@import lockmark.service.http.Visit
@param Visit visit
@param OwnGrade grade
!{var row = grade.row();}
!{var counted = row.standing().counted();}
!{boolean overridden = row.standing().override() != null;}
@if(counted == null && !overridden)
  @if(grade.deadline() != null && grade.deadline() < visit.now())<p class="figure"><strong>0</strong> of ${Pages.points(row.maxScore())}</p><p class="fail">Nothing was handed in on time.</p>
  @else<p class="quiet">Not handed in yet</p>@endif
@elseif(row.score() == null)
  <p class="quiet">@if(counted.isFinal())Lockmark could not finish its checks, so there is no grade yet. That does not count against you: tell your instructor.@else Being graded@endif</p>
@else
  <p class="figure"><strong>${Pages.points(row.score())}</strong> of ${Pages.points(row.maxScore())}</p>
  <ul class="reasons">
    @if(overridden)<li>Staff set this score.@if(!row.comment().isEmpty()) <q>${row.comment()}</q>@endif</li>
    @else
      @if(grade.hiddenEarned() != null)<li>The checks gave ${Pages.points(counted.score())}, with ${Pages.points(grade.hiddenEarned())} from <a href="${visit.page("/submissions/" + counted.id())}">results that were hidden</a>.</li>
      @elseif(counted.marks() != 0 || grade.penalty() > 0)<li>The checks gave ${Pages.points(counted.score())}.</li>@endif
      @if(counted.marks() != 0)<li>Staff's comments ${counted.marks() < 0 ? "take off" : "add"} ${Pages.points(Math.abs(counted.marks()))}.</li>@endif
      @if(grade.penalty() > 0)<li>It was ${Visit.count(row.standing().daysLate(), "day")} late, which costs ${Pages.points(grade.penalty())}%.</li>@endif
      @if(row.state() != Gradebook.State.FINAL)<li>This may change: ${row.state() == Gradebook.State.OUT_OF_DATE ? "it is to be graded again" : "grading is still going on"}.</li>@endif
    @endif
    @if(grade.withheldPoints() > 0)<li>Hidden tests are worth ${Pages.points(grade.withheldPoints())} more. You see them once the grades are released.</li>
    @elseif(!grade.policy().released() && !overridden)<li>Staff may still adjust it.</li>@endif
  </ul>
@endif
