@import lockmark.service.http.Visit
@param Visit visit
@param String title
@param String token
@param String origin
@param String back
<h1>${title}</h1>
<p>Copy it now. It is not stored, and cannot be shown again.</p>
<section class="card">
  <h2>The token</h2>
  <pre id="token">${token}</pre>
  <button type="button" data-copy="token" hidden>Copy the token</button>
  @if(back.equals("/account"))
  <h2>Handing in from the command line</h2>
  <p>Put it in the variable <code>LOCKMARK_TOKEN</code>, or in CI in a secret of that name. Then run:</p>
  <pre>lockmark submit ASSIGNMENT src --server ${origin}@if(!visit.course().isFirst()) --course ${visit.course().id()}@endif</pre>
  @else
  <h2>The same as a sign-in link</h2>
  <pre id="link">${origin}/signin#${token}</pre>
  <button type="button" data-copy="link" hidden>Copy the link</button>
  @endif
</section>
<p><a class="button" href="${visit.page(back)}">Done</a></p>
