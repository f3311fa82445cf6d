@import lockmark.pages.Plot
@param Plot plot
<figure>
  <figcaption>${plot.title()}: <span class="own">yours</span>, <span class="reference">the reference's</span></figcaption>
  <svg class="plot" viewBox="0 0 400 165" role="img" aria-label="${plot.title()}">
    @for(int i = 0; i < plot.pairs().size(); i++)
      !{Plot.Pair pair = plot.pairs().get(i);}
      <rect class="own" x="${i * 100 + 10}" y="${140 - pair.own().height()}" width="38" height="${pair.own().height()}"></rect>
      <text x="${i * 100 + 29}" y="${135 - pair.own().height()}">${pair.own().label()}</text>
      <rect class="reference" x="${i * 100 + 50}" y="${140 - pair.reference().height()}" width="38" height="${pair.reference().height()}"></rect>
      <text x="${i * 100 + 69}" y="${135 - pair.reference().height()}">${pair.reference().label()}</text>
      <text x="${i * 100 + 49}" y="158">${pair.threads()} ${pair.threads() == 1 ? "thread" : "threads"}</text>
    @endfor
  </svg>
</figure>
