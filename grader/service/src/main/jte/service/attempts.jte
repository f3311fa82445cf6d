@import lockmark.pages.Pages
@param java.util.List<lockmark.service.web.AttemptRow> attempts
<h2>Attempts</h2>
@if(attempts.isEmpty())<p class="quiet">There are none yet.</p>@endif
<div class="scroll tall"><table>
@for(var attempt : attempts)
  <tr><td><a href="/submissions/${attempt.id()}">${attempt.received()}</a></td><td>${attempt.student()}</td>
  <td>${attempt.status().equals("done") && !attempt.isFinal() ? "provisional" : attempt.status()}</td>
  <td class="${attempt.verdict()}">${attempt.verdict()}</td><td class="number">${Pages.points(attempt.score())}</td></tr>
@endfor
</table></div>
