@import lockmark.pages.*
@import lockmark.report.Report
@param String title
@param Report report
<header>
  <h1>${title}</h1>
  @template.outcome(report)
</header>
@if(!report.parts().isEmpty())
<section>
  <h2>Parts</h2>
  <div class="scroll"><table>
    <thead><tr><th>part</th><th>verdict</th><th class="number">points</th><th>class</th></tr></thead>
    <tbody>
    @for(Report part : report.parts())
      <tr><td>${part.assignment()}</td><td><span class="badge ${part.verdict().toString()}">${part.verdict().toString()}</span></td>
      <td class="number">@if(part.score() != null)${Pages.points(part.score())} / ${Pages.points(part.maxScore())}@endif</td>
      <td class="quiet">@if(part.binding() != null)${part.binding().className()}@endif</td></tr>
    @endfor
    </tbody>
  </table></div>
</section>
@endif
