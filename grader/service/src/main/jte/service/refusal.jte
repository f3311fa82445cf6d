@param String cause
<h1>That was not done</h1>
<p>${cause}</p>
<p><a href="/">Back to the start</a></p>
