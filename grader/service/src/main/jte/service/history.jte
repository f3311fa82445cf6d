@param java.util.List<lockmark.service.web.HistoryRow> entries
@param int most
@param String assignment
@param String student
<h1>History</h1>
<form method="get" action="/history"><label>Assignment <input name="assignment" value="${assignment}"></label> <label>Student <input name="student" value="${student}"></label> <button>Show</button></form>
<p class="quiet">@if(entries.isEmpty())Nothing has changed yet.@elseif(entries.size() == most)These are the latest ${most} changes. <a href="/api/history">All of them</a> come as JSON.@else The latest change comes first.@endif</p>
<div class="scroll"><table>
  <thead><tr><th>when</th><th>who</th><th>what</th><th>assignment</th><th>student</th><th>change</th></tr></thead>
@for(int i = entries.size() - 1; i >= 0; i--)
  !{var entry = entries.get(i);}
  <tr><td class="number">${entry.when()}</td><td>${entry.who()}</td><td>${entry.what()}</td><td>${entry.assignment()}</td><td>${entry.student()}</td><td class="promise">${String.join("; ", entry.differences())}</td></tr>
@endfor
</table></div>
