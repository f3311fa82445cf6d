@import lockmark.pages.TaskPicture
@param TaskPicture picture
<section>
  <h2>The task graph</h2>
  <figure class="scroll">
    <svg class="tasks" viewBox="0 0 700 ${picture.threads().size() * TaskPicture.LANE}" role="img" aria-label="When each thread runs">
      @for(int i = 0; i < picture.threads().size(); i++)
        <text x="0" y="${i * TaskPicture.LANE + 12}">thread ${picture.threads().get(i)}</text>
      @endfor
      @for(TaskPicture.Bar bar : picture.bars())
        <rect class="own" x="${bar.x()}" y="${bar.y()}" width="${bar.width()}" height="10"></rect>
      @endfor
      @for(TaskPicture.Arrow arrow : picture.arrows())
        <line x1="${arrow.x()}" y1="${arrow.from()}" x2="${arrow.x()}" y2="${arrow.to()}"></line>
        <circle cx="${arrow.x()}" cy="${arrow.to()}" r="2"></circle>
      @endfor
    </svg>
  </figure>
  <p class="quiet">${picture.caption()} Time runs to the right. A bar is a thread at work; a line leads to a dot where one thread starts or frees another.</p>
</section>
