@import lockmark.service.http.Visit
@import lockmark.service.site.AttemptLine
@param Visit visit
@param AttemptLine line
<span class="waiting" role="status" data-watch="${visit.api("/submissions/" + line.attempt().id())}" data-stage="${line.stage()}">${line.progress()}</span>
