@import lockmark.pages.*
@param FindingPanel panel
!{var finding = panel.finding();}
<section class="finding ${finding.severity().toString()}" data-file="${finding.file()}" data-line="${finding.line()}">
  <h2><span class="kind">${finding.kind().toString()}</span> ${finding.message()}</h2>
  @if(finding.window() != null)<p class="window"><strong>Window:</strong> ${finding.window().text()}</p>@endif
  @if(finding.explanation() != null)<p>${finding.explanation()}</p>@endif
  @if(finding.hint() != null)<p class="hint"><strong>Hint:</strong> ${finding.hint()}</p>@endif
  @if(finding.repair() != null)
  <div class="repair">
    <p><strong>Repair${finding.repair().hidden() ? ", not shown to the student" : ""}:</strong> at ${finding.repair().file()}:${finding.repair().line()}, @template.edit(finding.repair()). With that the quick check passes.</p>
    <pre>@for(String line : finding.repair().patch().lines().skip(3).toList())<span class="${line.startsWith("+") ? "pass" : line.startsWith("-") ? "fail" : "quiet"}">${line + "\n"}</span>@endfor</pre>
  </div>
  @endif
  @if(!panel.history().isEmpty())
  <figure class="scroll">
    <svg class="timeline" viewBox="0 0 700 ${panel.rows() * 34}" role="img" aria-label="The calls on a timeline">
      @for(FindingPanel.Span span : panel.history())
        <text x="0" y="${span.row() * 34 + 19}">thread ${span.thread()}</text>
        <rect class="${span.unexplained() ? "unexplained" : "call"}" x="${span.x() + 70}" y="${span.row() * 34 + 2}" width="${span.width()}" height="26" rx="5"></rect>
        <text x="${span.x() + 75}" y="${span.row() * 34 + 19}">${span.label()}</text>
      @endfor
    </svg>
    <figcaption>Time runs to the right. No order of these calls explains the one in red.</figcaption>
  </figure>
  @endif
  <div class="pair">
    @if(!finding.trace().isEmpty())
    <div class="stepper" tabindex="0" aria-label="The schedule; the arrow keys step through it">
      <p class="controls" hidden><button type="button" data-by="-1">Back</button> <button type="button" data-by="1">Next</button> <span class="quiet" aria-live="polite"></span></p>
      @template.trace(finding)
    </div>
    @endif
    <div>
    @for(FindingPanel.Listing listing : panel.listings())
      <div class="listing" data-file="${listing.file()}">
        <p class="quiet">${listing.file()}</p>
        <div class="source">
        @for(int i = 0; i < listing.lines().size(); i++)
          <div data-line="${listing.firstLine() + i}" class="${panel.marks(listing.file(), listing.firstLine() + i)}">${listing.lines().get(i)}</div>
        @endfor
        </div>
      </div>
    @endfor
    </div>
  </div>
</section>
