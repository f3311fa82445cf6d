@import lockmark.pages.Pages
@import lockmark.service.course.Gradebook
@import lockmark.service.http.Visit
@param Visit visit
@param Gradebook.Row row
!{var counted = row.standing().counted();}
@if(counted != null)<a href="${visit.page("/submissions/" + counted.id())}">${row.score() == null ? row.verdict() : Pages.points(row.score())}</a>@if(row.state() != Gradebook.State.FINAL || !row.note().isEmpty())*@endif
@elseif(row.standing().override() != null)${Pages.points(row.score())}@else<span class="quiet">missing</span>@endif
