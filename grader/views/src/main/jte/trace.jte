@import lockmark.pages.FindingPanel
@import lockmark.protocol.result.*
@import lockmark.view.Traces
@param Finding finding
!{var trace = finding.trace();}
!{var threads = FindingPanel.threads(trace);}
!{boolean several = Traces.hasSeveralFiles(finding);}
<div class="scroll tall"><table class="trace">
  <thead><tr><th class="number">step</th><th class="${several ? "number file" : "number"}">line</th>@for(int thread : threads)<th>thread ${thread}</th>@endfor</tr></thead>
  <tbody>
  @for(int i = 0; i <= trace.size(); i++)
    @for(Window.Gap gap : Traces.gapsAfter(finding, i))
    <tr class="window"><td colspan="${threads.size() + 2}">${gap.text()}</td></tr>
    @endfor
    @if(i < trace.size())
    !{TraceStep step = trace.get(i);}
    <tr data-file="${step.file()}" data-line="${step.line()}"><td class="number">${step.repeats() ? "* " : ""}${i + 1}</td><td class="number">${Traces.place(step, several)}</td>@for(int thread : threads)<td>@if(thread == step.thread() && step.folded() != null)<details><summary>${step.event()}</summary>
      @for(TraceStep inner : step.folded())<div><span class="quiet">${inner.thread() == thread ? "" : "thread " + inner.thread() + " "}${Traces.place(inner, several)}</span> ${inner.event()}</div>@endfor
    </details>@elseif(thread == step.thread())${step.event()}@endif</td>@endfor</tr>
    @endif
  @endfor
  </tbody>
</table></div>
@if(trace.stream().anyMatch(TraceStep::repeats))<p class="quiet">* repeats for ever</p>@endif
