@import java.util.List
@import lockmark.pages.FindingPanel
@import lockmark.protocol.result.TraceStep
@param List<TraceStep> trace
!{var threads = FindingPanel.threads(trace);}
<div class="scroll tall"><table class="trace">
  <thead><tr><th class="number">step</th><th class="number">line</th>@for(int thread : threads)<th>thread ${thread}</th>@endfor</tr></thead>
  <tbody>
  @for(int i = 0; i < trace.size(); i++)
    !{TraceStep step = trace.get(i);}
    <tr data-file="${step.file()}" data-line="${step.line()}"><td class="number">${step.repeats() ? "* " : ""}${i + 1}</td><td class="number">${step.line()}</td>@for(int thread : threads)<td>${thread == step.thread() ? step.event() : ""}</td>@endfor</tr>
  @endfor
  </tbody>
</table></div>
@if(trace.stream().anyMatch(TraceStep::repeats))<p class="quiet">* repeats for ever</p>@endif
