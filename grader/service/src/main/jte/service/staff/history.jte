@import java.util.List
@import lockmark.service.api.HistoryRow
@import lockmark.service.http.Visit
@import lockmark.service.store.Member
@import lockmark.service.store.Policy
@param Visit visit
@param List<HistoryRow> entries
@param int most
@param List<Policy> policies
@param List<Member> students
@param String assignment
@param String student
<h1>History</h1>
<form class="row" method="get">
  <label>Assignment <select name="assignment"><option value="">All</option>@for(var policy : policies)<option selected="${policy.id().equals(assignment)}">${policy.id()}</option>@endfor</select></label>
  <label>Student <select name="student"><option value="">All</option>@for(var one : students)<option value="${one.key()}" selected="${one.key().equals(student)}">${one.describe()}</option>@endfor</select></label>
  <button>Show</button>
</form>
<p class="quiet">@if(entries.isEmpty())Nothing has changed yet.@elseif(entries.size() == most)These are the latest ${most} changes. <a href="${visit.api("/history")}">All of them</a> come as JSON.@else The latest change comes first.@endif</p>
<div class="scroll card"><table class="full stacked">
  <thead><tr><th>When</th><th>Who</th><th>What</th><th>Assignment</th><th>Student</th><th>Change</th></tr></thead>
@for(int i = entries.size() - 1; i >= 0; i--)
  !{var entry = entries.get(i);}
  <tr><td class="unbroken quiet">${entry.when()}</td><td>${entry.who()}</td><td>${entry.what()}</td><td class="unbroken">${entry.assignment()}</td><td>${entry.student()}</td><td class="promise">${String.join("; ", entry.differences())}</td></tr>
@endfor
</table></div>
