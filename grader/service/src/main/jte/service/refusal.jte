@import lockmark.service.http.Visit
@param Visit visit
@param String cause
<h1>That was not done</h1>
<p class="note bad">${Visit.sentence(cause)}</p>
@if(!visit.path().startsWith("/lti/"))<p><a href="${visit.page("/")}">Back to the start</a></p>@endif
