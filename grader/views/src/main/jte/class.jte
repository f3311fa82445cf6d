@import java.util.List
@import java.util.Map
@import lockmark.pages.*
@param Spread spread
@param List<ClassRow> rows
@param Map<String, Long> verdicts
@param List<Plot.Bar> bins
@param List<ClassPage.Mistake> mistakes
@param List<String> warnings

@if(!warnings.isEmpty())
<section class="finding warning">
  <h2>Look into these before you import the grades</h2>
  <ul>@for(String warning : warnings)<li>${warning}</li>@endfor</ul>
</section>
@endif
<section>
  <h2>Scores</h2>
  <p>${rows.size()} ${rows.size() == 1 ? "student" : "students"}: @for(var verdict : verdicts.entrySet())<span class="badge ${verdict.getKey()}">${verdict.getValue()} ${verdict.getKey()}</span> @endfor</p>
  <dl class="figures">
    <div><dt>Maximum</dt><dd>${Pages.points(spread.maxScore())}</dd></div>
    @if(spread.graded() > 0)
    <div><dt>Mean of ${spread.graded()} graded</dt><dd>${Pages.points(spread.mean())}</dd></div>
    <div><dt>Median</dt><dd>${Pages.points(spread.median())}</dd></div>
    <div><dt>Highest</dt><dd>${Pages.points(spread.highest())}</dd></div>
    @endif
  </dl>
  @if(spread.graded() > 0)
  <svg class="plot" viewBox="0 0 500 165" role="img" aria-label="How many students scored in each tenth, from the lowest: ${String.join(", ", bins.stream().map(bin -> bin.label().isEmpty() ? "0" : bin.label()).toList())}">
    @for(int i = 0; i < bins.size(); i++)
      <rect class="own" x="${i * 50 + 2}" y="${140 - bins.get(i).height()}" width="46" height="${bins.get(i).height()}"></rect>
      <text x="${i * 50 + 25}" y="${135 - bins.get(i).height()}">${bins.get(i).label()}</text>
      <text x="${i * 50 + 25}" y="158">${i * 10}%+</text>
    @endfor
  </svg>
  @endif
</section>
@template.repairs(RepairGroup.of(rows))
@if(!mistakes.isEmpty())
<section>
  <h2>The class by mistake</h2>
  @for(ClassPage.Mistake mistake : mistakes)
  <details class="finding error" open="${mistake == mistakes.get(0)}">
    <summary><strong>${mistake.students().size()}</strong> <span class="kind">${mistake.exampleOf().mistake()}</span> ${mistake.example().message()}</summary>
    @if(mistake.example().hint() != null)<p class="hint">${mistake.example().hint()}</p>@endif
    @if(!mistake.example().trace().isEmpty())
      <p class="quiet">The shortest schedule, from ${mistake.exampleOf().name()}:</p>
      @template.trace(mistake.example())
    @endif
    <ul class="names">@for(ClassRow student : mistake.students())<li><a href="${student.href()}">${student.name()}</a></li>@endfor</ul>
  </details>
  @endfor
</section>
@endif
<section>
  <h2>Students</h2>
  <p><input type="search" id="search" placeholder="Search" aria-label="Search the students"></p>
  <div class="scroll long"><table id="students">
    <thead><tr>@for(String column : List.of("Name", "Id", "Verdict", "Score", "Mistake", "Notes"))<th><button type="button">${column}</button></th>@endfor</tr></thead>
    <tbody>
    @for(ClassRow row : rows)
      <tr><td>@if(row.link() == null)${row.name()}@else<a href="${row.href()}">${row.name()}</a>@endif</td><td class="quiet">${row.id()}</td>
      <td class="${row.verdict()}">${row.verdict()}</td><td data-value="${row.score() == null ? "-1" : row.score().toString()}">${Pages.points(row.score())} <span class="quiet">of ${Pages.points(row.maxScore())}</span></td>
      <td>${row.mistake()}</td><td>${row.notes()}</td></tr>
    @endfor
    </tbody>
  </table></div>
</section>
