@import java.util.List
@import lockmark.service.http.Visit
@import lockmark.service.store.RegradeRequests
@param Visit visit
@param List<RegradeRequests.Plea> requests
!{var open = requests.stream().filter(request -> request.answer() == null).toList();}
!{var answered = requests.stream().filter(request -> request.answer() != null).toList();}
<h1>Regrade requests</h1>
@if(open.isEmpty())<p class="card quiet">None is waiting for an answer.</p>@endif
@for(var request : open)
<section class="card">
  <h2><a href="${visit.page("/assignments/" + request.assignment() + "/review", "student", request.student())}">${request.name()}: ${request.assignment()}</a></h2>
  @template.service.part.request(visit, request)
</section>
@endfor
@if(!answered.isEmpty())
<details class="card"><summary>${answered.size()} answered</summary>
  @for(var request : answered)<h2>${request.assignment()}</h2>@template.service.part.request(visit, request)@endfor
</details>
@endif
