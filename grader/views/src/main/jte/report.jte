@import java.util.List
@import lockmark.pages.*
@import lockmark.protocol.result.*
@import lockmark.report.Report
@param Report report
@param List<FindingPanel> panels
@param Details.Exploration exploration
@param List<Plot> plots
@param List<ShadedSource> unreached
@for(FindingPanel panel : panels)
  @template.finding(panel)
@endfor
@if(exploration.taskGraph() != null)
  @template.tasks(TaskPicture.of(exploration.taskGraph()))
@endif
<section>
  <h2>Stages</h2>
  <div class="scroll"><table>
    <thead><tr><th>stage</th><th>result</th><th class="number">points</th><th></th></tr></thead>
    <tbody>
    @for(Report.StageReport stage : report.stages())
      <tr><td>${stage.name().toString()}</td><td class="${stage.status().toString()}">${stage.status().toString()}</td>
      <td class="number">@if(stage.maxPoints() > 0)${Pages.points(stage.points())} / ${Pages.points(stage.maxPoints())}@endif</td><td class="quiet">${stage.reason()}</td></tr>
    @endfor
    @for(Report.ExtraReport extra : report.extras())
      <tr><td>${extra.name()}@if(extra.hidden()) (hidden)@endif</td><td class="${extra.status().toString()}">${extra.status().toString()}</td>
      <td class="number">${Pages.points(extra.points())} / ${Pages.points(extra.maxPoints())}</td><td class="quiet">${extra.reason()}</td></tr>
    @endfor
    </tbody>
  </table></div>
</section>
@if(!exploration.checks().isEmpty())
<section>
  <h2>What the explorer covered</h2>
  <div class="scroll"><table>
    <thead><tr><th>${exploration.run() == null ? "promise" : "what was run"}</th><th>result</th><th class="number">scenarios</th><th class="number">exhaustive</th><th class="number">through two preemptions</th><th class="number">derived</th><th class="number">executions</th></tr></thead>
    <tbody>
    @for(Details.Coverage check : exploration.checks())
      <tr><td class="promise">@if(exploration.run() != null)${check.name()} @endif${check.promise()}@if(check.reason() != null) <span class="quiet">(${check.reason()})</span>@endif</td><td class="${check.status().toString()}">${check.status().toString()}</td>
      <td class="number">${check.scenarios()}</td><td class="number">${check.exhausted()}</td><td class="number">${Math.max(check.deep(), check.exhausted())}</td><td class="number">${check.derived()}</td><td class="number">${check.executions()}</td></tr>
    @endfor
    </tbody>
  </table></div>
  @for(String note : exploration.notes())<p class="quiet">${note}</p>@endfor
</section>
@endif
@if(!report.notChecked().isEmpty())
<section>
  <h2>Not checked</h2>
  <p class="quiet">The handout asks for this too, and only a person can judge it.</p>
  <ul>@for(String sentence : report.notChecked())<li>${sentence}</li>@endfor</ul>
</section>
@endif
@if(!unreached.isEmpty())
<section>
  <h2>Lines that no run reached</h2>
  <p class="quiet">The shaded lines cost nothing, but they were not checked.</p>
  @for(ShadedSource source : unreached)
    <h3>${source.file()}</h3>
    <div class="scroll"><pre class="shaded">@for(ShadedSource.Row row : source.rows())<span class="${row.unreached() ? "unreached" : "reached"}">${row.text()}</span>@endfor</pre></div>
  @endfor
</section>
@endif
@if(!plots.isEmpty())
<section class="pair">
  @for(Plot plot : plots)
    @template.plot(plot)
  @endfor
</section>
@endif
