@param java.util.List<String> warnings
@param String next
<h1>That was done</h1>
<section class="finding warning"><h2>Check that you meant this</h2>
<ul>@for(String warning : warnings)<li>${warning}</li>@endfor</ul></section>
<p><a href="${next}">Go on</a></p>
