@import java.util.List
@param List<String> warnings
@param String next
<h1>That was done</h1>
<section class="note"><h2>Check that you meant this</h2>
<ul>@for(String warning : warnings)<li>${warning}</li>@endfor</ul></section>
<p><a class="button" href="${next}">Go on</a></p>
